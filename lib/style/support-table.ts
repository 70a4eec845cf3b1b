// Written by `npm run css-support`, from Chrome/156.0.8078.149. Do not edit.

/** On each line are properties, and the components that their values may have. */
export const SUPPORT_TABLE = `-webkit-animation animation: <number> <time> <string> <name> <dashed-name> cubic-bezier() linear() steps()
-webkit-animation-delay -webkit-transition-delay -webkit-transition-duration animation-delay transition-delay transition-duration: <time>
-webkit-animation-direction animation-direction: alternate alternate-reverse normal reverse
-webkit-animation-duration animation-duration: <time> auto
-webkit-animation-fill-mode animation-fill-mode: backwards both forwards none
-webkit-animation-iteration-count animation-iteration-count: <number> infinite
-webkit-animation-name animation-name: <string> <name> <dashed-name>
-webkit-animation-play-state animation-play-state: paused running
-webkit-animation-timing-function -webkit-transition-timing-function animation-timing-function transition-timing-function: cubic-bezier() linear() steps() ease ease-in ease-in-out ease-out linear step-end step-start
-webkit-app-region app-region: drag no-drag none
-webkit-backface-visibility backface-visibility: hidden visible
-webkit-background-clip: border-box content-box padding-box text
-webkit-background-origin -webkit-mask-origin: border border-box content content-box padding padding-box
-webkit-background-size -webkit-mask-size background-size mask-size: <length> <percentage> auto contain cover
-webkit-border-after -webkit-border-before -webkit-border-end -webkit-border-start -webkit-column-rule column-rule row-rule rule: <length> <color> dashed dotted double groove hidden inset medium none outset ridge solid thick thin
-webkit-border-after-color -webkit-border-before-color -webkit-border-end-color -webkit-border-start-color -webkit-column-rule-color -webkit-tap-highlight-color -webkit-text-emphasis-color -webkit-text-fill-color -webkit-text-stroke-color background-color border-block-color border-block-end-color border-block-start-color border-bottom-color border-color border-inline-color border-inline-end-color border-inline-start-color border-left-color border-right-color border-top-color column-rule-color row-rule-color rule-color text-decoration-color text-emphasis-color: <color>
-webkit-border-after-style -webkit-border-before-style -webkit-border-end-style -webkit-border-start-style -webkit-column-rule-style column-rule-style row-rule-style rule-style: dashed dotted double groove hidden inset none outset ridge solid
-webkit-border-after-width -webkit-border-before-width -webkit-border-end-width -webkit-border-start-width -webkit-column-rule-width -webkit-text-stroke-width column-rule-width outline-width row-rule-width rule-width: <length> medium thick thin
-webkit-border-bottom-left-radius -webkit-border-bottom-right-radius -webkit-border-radius -webkit-border-top-left-radius -webkit-border-top-right-radius -webkit-padding-after -webkit-padding-before -webkit-padding-end -webkit-padding-start -webkit-shape-margin border-end-end-radius border-end-start-radius border-start-end-radius border-start-start-radius column-rule-inset column-rule-inset-cap column-rule-inset-cap-end column-rule-inset-cap-start column-rule-inset-end column-rule-inset-junction column-rule-inset-junction-end column-rule-inset-junction-start column-rule-inset-start offset-distance row-rule-inset row-rule-inset-cap row-rule-inset-cap-end row-rule-inset-cap-start row-rule-inset-end row-rule-inset-junction row-rule-inset-junction-end row-rule-inset-junction-start row-rule-inset-start rule-inset rule-inset-cap rule-inset-end rule-inset-junction rule-inset-start shape-margin: <length> <percentage>
-webkit-border-horizontal-spacing -webkit-border-vertical-spacing -webkit-transform-origin-z outline-offset: <length>
-webkit-border-image -webkit-mask-box-image border-image: <length> <percentage> <number> <image> <url> auto none repeat round space stretch
-webkit-box-reflect: above below left right
-webkit-box-shadow box-shadow: <length> <color> inset none
-webkit-clip-path: <url> circle() ellipse() inset() polygon() path() rect() xywh() border-box content-box fill-box margin-box none padding-box stroke-box view-box
-webkit-column-break-after -webkit-column-break-before: always auto avoid
-webkit-column-break-inside page-break-inside: auto avoid
-webkit-column-count column-count hyphenate-limit-chars: <number> auto
-webkit-column-span column-span text-combine-upright view-transition-scope: all none
-webkit-column-width column-height column-width: <length> auto
-webkit-columns columns: <length> <number> auto
-webkit-filter: <url> blur() brightness() contrast() drop-shadow() grayscale() hue-rotate() invert() opacity() saturate() sepia() none
-webkit-font-feature-settings: <number> <string> normal off on
-webkit-font-smoothing: antialiased auto none subpixel-antialiased
-webkit-hyphenate-character -webkit-locale hyphenate-character: <string> auto
-webkit-line-break: auto loose normal strict
-webkit-logical-height -webkit-logical-width -webkit-min-logical-height -webkit-min-logical-width: <length> <percentage> -webkit-fill-available -webkit-fit-content -webkit-max-content -webkit-min-content auto fit-content max-content min-content stretch
-webkit-margin-after -webkit-margin-before -webkit-margin-end -webkit-margin-start text-underline-offset view-timeline-inset: <length> <percentage> auto
-webkit-mask: <length> <percentage> <image> <url> add alpha auto border border-box bottom center contain content content-box cover exclude intersect left luminance match-source no-repeat none padding padding-box repeat repeat-x repeat-y right round space subtract text top
-webkit-mask-box-image-outset border-image-outset: <length> <number>
-webkit-mask-box-image-repeat border-image-repeat: repeat round space stretch
-webkit-mask-box-image-slice -webkit-opacity -webkit-shape-image-threshold border-image-slice shape-image-threshold: <percentage> <number>
-webkit-mask-box-image-source -webkit-mask-image background-image border-image-source list-style-image mask-image: <image> <url> none
-webkit-mask-box-image-width border-image-width: <length> <percentage> <number> auto
-webkit-mask-clip: border border-box content content-box padding padding-box text
-webkit-mask-composite: clear copy destination-atop destination-in destination-out destination-over plus-lighter source-atop source-in source-out source-over xor
-webkit-mask-position -webkit-perspective-origin background-position mask-position object-position perspective-origin: <length> <percentage> bottom center left right top
-webkit-mask-position-x -webkit-perspective-origin-x -webkit-transform-origin-x background-position-x: <length> <percentage> center left right
-webkit-mask-position-y -webkit-perspective-origin-y -webkit-transform-origin-y background-position-y: <length> <percentage> bottom center top
-webkit-mask-repeat background-repeat mask-repeat: no-repeat repeat repeat-x repeat-y round space
-webkit-max-logical-height -webkit-max-logical-width: <length> <percentage> -webkit-fill-available -webkit-fit-content -webkit-max-content -webkit-min-content fit-content max-content min-content none stretch
-webkit-perspective: <length> <number> none
-webkit-print-color-adjust print-color-adjust: economy exact
-webkit-rtl-ordering rule-overlap: 
-webkit-ruby-position: after before
-webkit-shape-outside shape-outside: <image> <url> circle() ellipse() inset() polygon() path() rect() xywh() border-box content-box margin-box none padding-box
-webkit-text-combine: horizontal none
-webkit-text-decorations-in-effect text-decoration-line: blink grammar-error line-through none overline spelling-error underline
-webkit-text-emphasis text-emphasis: <color> <string> circle dot double-circle filled none open sesame triangle
-webkit-text-emphasis-position ruby-position text-emphasis-position: over under
-webkit-text-emphasis-style text-emphasis-style: <string> circle dot double-circle filled none open sesame triangle
-webkit-text-orientation: sideways upright
-webkit-text-security: circle disc none square
-webkit-text-size-adjust text-size-adjust: <percentage> auto none
-webkit-text-stroke: <length> <color> medium thick thin
-webkit-transform-style: flat preserve-3d
-webkit-transition transition: <time> <name> <dashed-name> cubic-bezier() linear() steps()
-webkit-transition-property color-scheme page transition-property view-transition-class view-transition-group view-transition-name: <name> <dashed-name>
-webkit-user-drag: auto element none
-webkit-user-modify: read-only read-write read-write-plaintext-only
-webkit-user-select user-select: all auto none text
-webkit-writing-mode: horizontal-tb vertical-lr vertical-rl
accent-color caret-color scrollbar-color: <color> auto
anchor-name scroll-timeline scroll-timeline-name timeline-scope timeline-trigger-name view-timeline view-timeline-name: <dashed-name> none
anchor-scope trigger-scope: <dashed-name> all none
animation-composition: accumulate add replace
animation-range animation-range-end animation-range-start timeline-trigger-activation-range timeline-trigger-activation-range-end timeline-trigger-activation-range-start: <length> <percentage> contain cover entry entry-crossing exit exit-crossing normal scroll
animation-timeline timeline-trigger-source: <dashed-name> scroll() view() auto none
animation-trigger text-fit: none
background: <length> <percentage> <color> <image> <url> auto border-area border-box bottom center contain content-box cover fixed left local no-repeat none padding-box repeat repeat-x repeat-y right round scroll space text top
background-attachment: fixed local scroll
background-blend-mode: color color-burn color-dodge darken difference exclusion hard-light hue lighten luminosity multiply normal overlay saturation screen soft-light
background-clip: border-area border-box content-box padding-box text
background-origin: border-box content-box padding-box
baseline-source: auto first last
border-shape: circle() ellipse() inset() polygon() path() rect() xywh() none
break-after break-before: auto avoid avoid-column avoid-page column left page recto right verso
break-inside: auto avoid avoid-column avoid-page
buffered-rendering: auto static
caret-animation: auto manual
caret-shape: auto bar block underscore
color-interpolation color-interpolation-filters: auto linearrgb srgb
color-rendering: auto optimizequality optimizespeed
column-fill: auto balance
column-rule-break row-rule-break rule-break: none normal
column-rule-visibility-items row-rule-visibility-items rule-visibility-items: all normal
column-wrap: auto nowrap wrap
contain-intrinsic-block-size contain-intrinsic-inline-size: <length> none
corner-block-end-shape corner-block-start-shape corner-bottom-left-shape corner-bottom-right-shape corner-bottom-shape corner-end-end-shape corner-end-start-shape corner-inline-end-shape corner-inline-start-shape corner-left-shape corner-right-shape corner-shape corner-start-end-shape corner-start-start-shape corner-top-left-shape corner-top-right-shape corner-top-shape: bevel notch round scoop square squircle
cursor: -webkit-grab -webkit-grabbing -webkit-zoom-in -webkit-zoom-out alias all-scroll auto cell col-resize context-menu copy crosshair default e-resize ew-resize grab grabbing help move n-resize ne-resize nesw-resize no-drop none not-allowed ns-resize nw-resize nwse-resize pointer progress row-resize s-resize se-resize sw-resize text vertical-text w-resize wait zoom-in zoom-out
dynamic-range-limit: constrained no-limit standard
flex-line-count orphans reading-order widows: <number>
font-language-override: <string> normal
font-optical-sizing font-synthesis-small-caps font-synthesis-style font-synthesis-weight overlay scroll-axis-lock scroll-target-group: auto none
font-palette: <dashed-name> dark light normal
font-synthesis: none small-caps style weight
font-variant-alternates: historical-forms normal
font-variant-emoji: emoji normal text unicode
forced-color-adjust: auto none preserve-parent-color
frame-sizing: auto
image-orientation: from-image none
image-rendering: -webkit-optimize-contrast auto crisp-edges pixelated
initial-letter: <number> normal
interactivity: auto inert
interest-delay interest-delay-end interest-delay-start: <time> normal
interpolate-size: allow-keywords numeric-only
margin-trim: block block-end block-start none
mask: <length> <percentage> <image> <url> add alpha auto border-box bottom center contain content-box cover exclude fill-box intersect left luminance match-source no-clip no-repeat none padding-box repeat repeat-x repeat-y right round space stroke-box subtract top view-box
mask-clip: border-box content-box fill-box no-clip padding-box stroke-box view-box
mask-composite: add exclude intersect subtract
mask-mode: alpha luminance match-source
mask-origin: border-box content-box fill-box padding-box stroke-box view-box
mask-type: alpha luminance
math-depth: <number> auto-add
math-shift math-style: compact normal
object-fit: contain cover fill none scale-down
object-view-box: inset() rect() xywh() none
offset: <length> <percentage> <angle> <url> circle() ellipse() inset() polygon() path() rect() xywh() ray() auto border-box bottom center content-box fill-box left none normal padding-box reverse right stroke-box top view-box
offset-anchor: <length> <percentage> auto bottom center left right top
offset-path: <url> circle() ellipse() inset() polygon() path() rect() xywh() ray() border-box content-box fill-box none padding-box stroke-box view-box
offset-position: <length> <percentage> auto bottom center left normal right top
offset-rotate: <angle> auto reverse
outline: <length> <color> -webkit-focus-ring-color auto dashed dotted double groove inset medium none outset ridge solid thick thin
outline-color: <color> -webkit-focus-ring-color
outline-style: auto dashed dotted double groove inset none outset ridge solid
overflow-anchor: auto none visible
overflow-clip-margin: <length> border-box content-box padding-box
overscroll-behavior overscroll-behavior-block overscroll-behavior-inline overscroll-behavior-x overscroll-behavior-y: auto contain none
page-break-after page-break-before: always auto avoid left right
page-margin-safety: add none
page-orientation: upright
paint-order: fill markers normal stroke
position-anchor: <dashed-name> auto none normal
position-area: block-end block-start bottom center end inline-end inline-start left none right self-block-end self-block-start self-end self-inline-end self-inline-start self-start span-all span-block-end span-block-start span-bottom span-end span-inline-end span-inline-start span-left span-right span-self-block-end span-self-block-start span-self-end span-self-inline-end span-self-inline-start span-self-start span-start span-top span-x-end span-x-start span-y-end span-y-start start top x-end x-start y-end y-start
position-try: <dashed-name> block-end block-start bottom center end flip-block flip-inline flip-start inline-end inline-start left most-block-size most-height most-inline-size most-width none normal right self-block-end self-block-start self-end self-inline-end self-inline-start self-start span-all span-block-end span-block-start span-bottom span-end span-inline-end span-inline-start span-left span-right span-self-block-end span-self-block-start span-self-end span-self-inline-end span-self-inline-start span-self-start span-start span-top span-x-end span-x-start span-y-end span-y-start start top x-end x-start y-end y-start
position-try-fallbacks: <dashed-name> block-end block-start bottom center end flip-block flip-inline flip-start inline-end inline-start left none right self-block-end self-block-start self-end self-inline-end self-inline-start self-start span-all span-block-end span-block-start span-bottom span-end span-inline-end span-inline-start span-left span-right span-self-block-end span-self-block-start span-self-end span-self-inline-end span-self-inline-start span-self-start span-start span-top span-x-end span-x-start span-y-end span-y-start start top x-end x-start y-end y-start
position-try-order: most-block-size most-height most-inline-size most-width normal
position-visibility: always anchors-visible no-overflow
reading-flow: flex-flow flex-visual grid-columns grid-order grid-rows normal source-order
resize: auto block both horizontal inline none vertical
ruby-align: center space-around space-between start
ruby-overhang: auto none spaces
scroll-initial-target: nearest none
scroll-marker-group: after before none
scroll-snap-align: center end none start
scroll-snap-stop: always normal
scroll-snap-type: block both inline mandatory none proximity x y
scroll-timeline-axis view-timeline-axis: block inline x y
scrollbar-gutter: auto stable
scrollbar-width: auto none thin
shape-rendering: auto crispedges geometricprecision optimizespeed
size: <length> a3 a4 a5 auto b4 b5 jis-b4 jis-b5 ledger legal letter
speak: digits literal-punctuation no-punctuation none normal spell-out
text-autospace: no-autospace normal
text-box: auto none normal text trim-both trim-end trim-start
text-box-edge: auto text
text-box-trim: none trim-both trim-end trim-start
text-decoration: <length> <percentage> <color> auto blink dashed dotted double from-font grammar-error line-through none overline solid spelling-error underline wavy
text-decoration-skip-ink: all auto none
text-decoration-style: dashed dotted double solid wavy
text-decoration-thickness: <length> <percentage> auto from-font
text-justify: auto distribute inter-character inter-word none
text-overflow: clip ellipsis
text-shadow: <length> <color> none
text-spacing-trim: normal space-all space-first trim-start
text-underline-position: auto from-font left right under
timeline-trigger: <length> <percentage> <dashed-name> scroll() view() auto contain cover entry entry-crossing exit exit-crossing none normal scroll
timeline-trigger-active-range timeline-trigger-active-range-end timeline-trigger-active-range-start: <length> <percentage> auto contain cover entry entry-crossing exit exit-crossing normal scroll
touch-action: auto manipulation none pan-down pan-left pan-right pan-up pan-x pan-y pinch-zoom
transition-behavior: allow-discrete normal
window-drag: move none
zoom: <percentage> <number> normal`;

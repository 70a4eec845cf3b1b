// https://drafts.csswg.org/css-conditional-3/#at-supports

export const supportsCondition = (condition: string): boolean => !/^not\b/i.test(condition);

import { Bar, BarChart, ResponsiveContainer, Tooltip, XAxis, YAxis } from 'recharts';

const SALES = [
  { month: 'Jan', units: 400 },
  { month: 'Feb', units: 300 },
  { month: 'Mar', units: 500 },
];

export const Sales = () => (
  <ResponsiveContainer height={300}>
    <BarChart data={SALES}>
      <XAxis dataKey="month" />
      <YAxis />
      <Tooltip />
      <Bar dataKey="units" isAnimationActive={false} />
    </BarChart>
  </ResponsiveContainer>
);

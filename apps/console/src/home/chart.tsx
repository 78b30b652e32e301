import { Paper, Text } from '@mantine/core';
import { Area, AreaChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import type { Report } from '../generated/home.ts';
import { formatDay, type Figure } from './figures.ts';

const AXIS = {
  axisLine: false,
  tickLine: false,
  tick: { fill: 'var(--mantine-color-dimmed)', fontSize: 12 },
};
const LINE = { type: 'monotone', dot: false, connectNulls: true, isAnimationActive: false } as const;

export default function Chart({ report, figure }: { report: Report; figure: Figure }) {
  const { period, previous, currency } = report;
  const points = period.days.map((day, index) => {
    const before = previous.days[index];
    return { date: day.date, now: figure.number(day), before: before && figure.number(before) };
  });
  const scale = new Intl.NumberFormat(undefined, {
    notation: 'compact',
    maximumSignificantDigits: 3,
    ...(figure.isMoney && { style: 'currency', currency }),
  });

  function tip({ label }: { label?: string | number }) {
    const index = period.days.findIndex(({ date }) => date === label);
    const [day, before] = [period.days[index], previous.days[index]];
    if (!day || !before) return null;
    return (
      <Paper withBorder shadow="sm" px="sm" py={6}>
        <Text size="sm" fw={600}>
          {formatDay(day.date)}: {figure.text(day)}
        </Text>
        <Text size="sm" c="dimmed">
          {formatDay(before.date)}: {figure.text(before)}
        </Text>
      </Paper>
    );
  }

  return (
    <AreaChart
      responsive
      width="100%"
      height="100%"
      data={points}
      margin={{ top: 12, right: 4 }}
      accessibilityLayer={false}
    >
      <CartesianGrid vertical={false} stroke="var(--mantine-color-default-border)" strokeOpacity={0.5} />
      <XAxis {...AXIS} dataKey="date" tickFormatter={formatDay} minTickGap={40} tickMargin={8} />
      <YAxis
        {...AXIS}
        width={52}
        allowDecimals={false}
        tickFormatter={(value: number) => scale.format(value)}
      />
      <Tooltip content={tip} isAnimationActive={false} filterNull={false} />
      <Area
        {...LINE}
        dataKey="before"
        stroke="var(--before)"
        strokeWidth={1.5}
        strokeDasharray="4 4"
        fill="none"
      />
      <Area
        {...LINE}
        dataKey="now"
        stroke="var(--now)"
        strokeWidth={2.5}
        fill="var(--now)"
        fillOpacity={0.1}
      />
    </AreaChart>
  );
}

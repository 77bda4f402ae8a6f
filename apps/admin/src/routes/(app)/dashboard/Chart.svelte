<!-- @component One series over time. To the keyboard and to screen readers it is a slider through its points. -->
<script lang="ts">
  import { scaleBand, scaleLinear } from 'd3-scale';
  import { area, curveMonotoneX } from 'd3-shape';

  interface Point {
    label: string;
    value: number;
    text: string;
  }
  interface Props {
    label: string;
    shape: 'line' | 'bars';
    points: Point[];
    formatTick: (value: number) => string;
  }
  let { label, shape, points, formatTick }: Props = $props();

  const [HEIGHT, TOP, BOTTOM, LEFT] = [200, 8, 176, 52];
  const LABEL_WIDTH = 80;

  let width = $state(400);
  let chosen = $state<number>();
  const last = $derived(points.length - 1);
  const index = $derived(Math.min(chosen ?? last, last));
  const point = $derived(points[index]!);

  const x = $derived(scaleBand(points.keys(), [LEFT, width]).padding(0.3));
  const y = $derived(
    scaleLinear([0, Math.max(4, ...points.map(({ value }) => value))], [BOTTOM, TOP]).nice(4),
  );
  const middleOf = (at: number) => x(at)! + x.bandwidth() / 2;
  const filled = $derived(
    area<Point>(
      (_, at) => middleOf(at),
      BOTTOM,
      ({ value }) => y(value),
    ).curve(curveMonotoneX),
  );
  const labelEvery = $derived(Math.ceil(LABEL_WIDTH / x.step()));

  const choose = (at: number) => (chosen = Math.max(0, Math.min(last, at)));

  function onpointermove({ clientX, currentTarget }: PointerEvent & { currentTarget: Element }) {
    choose(Math.floor((clientX - currentTarget.getBoundingClientRect().left - LEFT) / x.step()));
  }

  function onkeydown(event: KeyboardEvent) {
    const to = {
      ArrowLeft: index - 1,
      ArrowDown: index - 1,
      ArrowRight: index + 1,
      ArrowUp: index + 1,
      Home: 0,
      End: last,
    }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    choose(to);
  }
</script>

<div
  class="chart"
  role="slider"
  tabindex="0"
  aria-label={label}
  aria-valuemin={0}
  aria-valuemax={last}
  aria-valuenow={index}
  aria-valuetext="{point.label}: {point.text}"
  bind:clientWidth={width}
  onfocus={() => choose(index)}
  onblur={() => (chosen = undefined)}
  onpointerleave={() => (chosen = undefined)}
  {onpointermove}
  {onkeydown}
>
  <svg width="100%" height={HEIGHT} aria-hidden="true">
    {#each y.ticks(4).filter(Number.isInteger) as tick (tick)}
      <line x1={LEFT} x2={width} y1={y(tick)} y2={y(tick)} />
      <text x={LEFT - 8} y={y(tick) + 4} text-anchor="end">{formatTick(tick)}</text>
    {/each}
    {#each points as { label, value }, at (at)}
      {#if at % labelEvery === 0 && middleOf(at) < width - 24}
        <text x={middleOf(at)} y={HEIGHT - 4} text-anchor="middle">{label}</text>
      {/if}
      {#if shape === 'bars'}
        <rect
          class:faded={chosen !== undefined && at !== index}
          x={x(at)}
          y={y(value)}
          width={x.bandwidth()}
          height={BOTTOM - y(value)}
          rx="2"
        />
      {/if}
    {/each}
    {#if shape === 'line'}
      <path class="area" d={filled(points)} />
      <path class="line" d={filled.lineY1()(points)} />
      <circle cx={middleOf(index)} cy={y(point.value)} r="3.5" />
    {/if}
  </svg>
  {#if chosen !== undefined}
    <div
      class="tip card small nowrap"
      style:left="{middleOf(index)}px"
      style:translate={middleOf(index) > width / 2 ? 'calc(-100% - 10px)' : '10px'}
    >
      <p class="muted">{point.label}</p>
      <p class="strong">{point.text}</p>
    </div>
  {/if}
</div>

<style>
  .chart {
    position: relative;
    border-radius: var(--radius);
  }
  svg {
    display: block;
  }
  line {
    stroke: var(--border);
    shape-rendering: crispEdges;
  }
  text {
    fill: var(--muted);
    font-size: 11px;
  }
  rect,
  circle,
  .area {
    fill: var(--accent);
  }
  .area {
    opacity: 0.09;
  }
  .faded {
    opacity: 0.45;
  }
  .line {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }
  .tip {
    position: absolute;
    top: 0;
    padding: 6px 10px;
    pointer-events: none;
  }
</style>

import { NEUTRAL, threadColour } from "./colours";

/** Fonts that every PDF converter has. */
export const FONT = "Helvetica, Arial, sans-serif";

function theme(ink: string, muted: string, rule: string, surface: string) {
  const axis = {
    axisLine: { lineStyle: { color: NEUTRAL } },
    axisTick: { lineStyle: { color: NEUTRAL } },
    axisLabel: { color: ink },
    nameTextStyle: { color: muted, lineHeight: 15 },
    splitLine: { lineStyle: { color: rule } },
  };
  const label = { color: ink, textBorderWidth: 0 };
  return {
    color: Array.from({ length: 8 }, (_, index) => threadColour(index)),
    textStyle: { fontFamily: FONT, color: ink },
    categoryAxis: axis,
    valueAxis: axis,
    logAxis: axis,
    timeAxis: axis,
    title: { textStyle: { color: ink }, subtextStyle: { color: muted } },
    legend: { textStyle: { color: ink }, pageTextStyle: { color: muted }, inactiveColor: NEUTRAL },
    visualMap: { textStyle: { color: ink } },
    dataZoom: { textStyle: { color: muted }, borderColor: rule },
    tooltip: {
      confine: true,
      backgroundColor: surface,
      borderColor: rule,
      textStyle: { color: ink, fontSize: 13 },
    },
    bar: { label },
    line: { label },
    scatter: { label },
    markLine: { label, lineStyle: { color: NEUTRAL } },
    markArea: { label },
  };
}

/** An option that leaves its text and rules uncoloured suits both, and exports take the light. */
export const THEMES = {
  light: theme("#212529", "#5c6672", "#e6e9ed", "#ffffff"),
  dark: theme("#dcdfe3", "#a6adb6", "#3b3f45", "#2e2e2e"),
};

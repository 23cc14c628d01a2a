package dev.weft.experiment.report;

import java.util.List;

/** A colour and a shape for each policy of a drawing, and the key to them. */
record PolicyMarks(List<String> policies) {
  /** From Okabe and Ito, "Color Universal Design", after a grey. */
  private static final List<String> COLOURS =
      List.of("#8a939e", "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00");

  /** Paths from the centre. Their number shares no factor with that of the colours. */
  private static final List<String> SHAPES =
      List.of(
          "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0z",
          "m-4.5-4.5h9v9h-9z",
          "m0-6l6 6l-6 6l-6-6z",
          "m0-6l5.5 10h-11z",
          "m0 6l5.5-10h-11z");

  private static final int COLUMNS = 3;
  private static final int LINE = 18;
  private static final int LONGEST_NAME = 44;

  /** The description shows under the pointer. */
  void draw(Svg svg, String policy, double x, double y, boolean hollow, String description) {
    int index = policies.indexOf(policy);
    String colour = COLOURS.get(index % COLOURS.size());
    svg.add(
        "<path d='M%s %s%s' fill='%s' stroke='%s'><title>%s</title></path>",
        x, y, SHAPES.get(index % SHAPES.size()), hollow ? "#ffffff" : colour, colour, description);
  }

  /** Draws the key, and returns where it ends. */
  int drawKey(Svg svg, int left, int top, int width) {
    for (int i = 0; i < policies.size(); i++) {
      int x = left + i % COLUMNS * (width / COLUMNS);
      int y = top + i / COLUMNS * LINE;
      draw(svg, policies.get(i), x + 6, y, false, policies.get(i));
      svg.text(x + 18, y + 4, "start", Svg.shortened(policies.get(i), LONGEST_NAME));
    }
    return top + (policies.size() + COLUMNS - 1) / COLUMNS * LINE;
  }
}

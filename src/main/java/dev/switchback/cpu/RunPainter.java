package dev.switchback.cpu;

/** Draws the runs of pixels into which a {@link SpritePainter} cuts a quad. */
interface RunPainter {
  /** Starts on a quad. */
  void use(DrawItem quad);

  /** Draws open pixels, given the first one's place in texels and the step to the next. */
  void draw(int from, int to, double u, double v, double stepU, double stepV);
}

package dev.switchback.sprites;

/**
 * Where a sprite has ink (any pixel that is not clear), and where it is opaque, on a coarse grid: a
 * row is one {@code long}, with a bit for each column from the left. The batch draws only inked
 * cells, and skips what lies behind opaque ones.
 */
public final class Silhouette {
  public static final int ROWS = 32;
  public static final int COLUMNS = Long.SIZE;

  /**
   * Bilinear filtering spreads ink this far outside its cell, and makes an opaque cell translucent
   * this far inside.
   */
  public static final float BLEED_TEXELS = 1.5f;

  public final long[] inked = new long[ROWS];
  public final long[] opaque = new long[ROWS];

  /** The columns that have ink in any row. */
  public final long inkedColumns;

  /** The first row that has ink. */
  public final int firstRow;

  /** One past the last row that has ink. */
  public final int endRow;

  public final boolean hidesAnything;

  Silhouette(int[] pixels, int width, int height) {
    long any = 0;
    long anyOpaque = 0;
    int first = ROWS;
    int end = 0;
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        int some = 0;
        int all = -1;
        for (int y = row * height / ROWS; y * ROWS < (row + 1) * height; y++) {
          for (int x = column * width / COLUMNS; x * COLUMNS < (column + 1) * width; x++) {
            some |= pixels[y * width + x];
            all &= pixels[y * width + x];
          }
        }
        inked[row] |= some != 0 ? 1L << column : 0;
        opaque[row] |= all >>> 24 == 255 ? 1L << column : 0;
      }
      any |= inked[row];
      anyOpaque |= opaque[row];
      if (inked[row] != 0) {
        first = Math.min(first, row);
        end = row + 1;
      }
    }
    inkedColumns = any;
    hidesAnything = anyOpaque != 0;
    firstRow = first;
    endRow = end;
  }
}

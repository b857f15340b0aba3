package dev.switchback.projection.frame;

import java.util.Arrays;

/** The rows of a road or of a fork's other branch, and what they have in common. */
public final class RowTable {
  private Row[] entries = new Row[0];
  public int top;
  public int bottom;
  public int line;
  public int centreLine;
  public float glow;
  public boolean hardPixels;
  public int hazeColour;
  public int shadowColour;
  public boolean detailed;
  public float headlights;
  public float focalLength;

  public void clear(int height) {
    int had = entries.length;
    if (had < height) {
      entries = Arrays.copyOf(entries, height);
      for (int y = had; y < height; y++) {
        entries[y] = new Row();
      }
    }
    top = height;
    bottom = height;
  }

  /** Takes from another table all that is the same for every row. */
  public void copyConstants(RowTable other) {
    line = other.line;
    centreLine = other.centreLine;
    glow = other.glow;
    hardPixels = other.hardPixels;
    hazeColour = other.hazeColour;
    shadowColour = other.shadowColour;
    headlights = other.headlights;
    focalLength = other.focalLength;
    detailed = other.detailed;
  }

  /** Multiplies every column by a factor. */
  public void stretch(float factor) {
    focalLength *= factor;
    for (int y = top; y < bottom; y++) {
      entries[y].left.stretch(factor);
      entries[y].right.stretch(factor);
    }
  }

  public Row entry(int y) {
    return entries[y];
  }
}

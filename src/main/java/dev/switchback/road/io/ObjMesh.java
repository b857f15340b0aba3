package dev.switchback.road.io;

import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.support.Maths;
import dev.switchback.support.Numbers;
import dev.switchback.support.Words;
import java.io.IOException;

/**
 * Writes a track as a Wavefront ribbon: x east, y up and z south, with faces anticlockwise from
 * above.
 */
final class ObjMesh {
  /** Metres of road to one unit of v; on a lap, adjusted so that a whole number fit. */
  private static final double TEXTURE_METRES = 12;

  private ObjMesh() {}

  static void write(Track track, String title, Appendable out) throws IOException {
    // A backslash at the end of a line would join the next line to the comment.
    out.append("# ").append(Words.oneLine(title).replace('\\', '/')).append("\no road\n");
    int segments = track.segments();
    int sections = track.closed() ? segments : segments + 1;
    double step = track.segmentLength();
    double repeats =
        track.closed()
            ? Math.rint(track.length() / TEXTURE_METRES)
            : track.length() / TEXTURE_METRES;
    for (int i = 0; i < sections; i++) {
      writeSection(track, i * step, out);
    }
    for (int i = 0; i <= segments; i++) {
      out.append("vt ")
          .append(Numbers.join(" ", 0, repeats * i / segments))
          .append("\nvt ")
          .append(Numbers.join(" ", 1, repeats * i / segments))
          .append('\n');
    }
    for (int i = 0; i < segments; i++) {
      String nearLeft = corner(i, 1, sections);
      String farRight = corner(i + 1, 2, sections);
      out.append(String.join(" ", "f", nearLeft, corner(i, 2, sections), farRight)).append('\n');
      out.append(String.join(" ", "f", nearLeft, farRight, corner(i + 1, 1, sections)))
          .append('\n');
    }
  }

  private static void writeSection(Track track, double at, Appendable out) throws IOException {
    double sin = Maths.sin(track.heading(at));
    double cos = Maths.cos(track.heading(at));
    for (Side side : Side.values()) {
      double offset = side.sign() * track.edge(at, side);
      out.append("v ")
          .append(
              Numbers.join(
                  " ", track.x(at) + offset * cos, track.height(at), offset * sin - track.y(at)))
          .append('\n');
    }
    double gradient = (track.height(at + 1) - track.height(at - 1)) / 2;
    double norm = Maths.length(1, gradient);
    out.append("vn ")
        .append(Numbers.join(" ", -gradient * sin / norm, 1 / norm, gradient * cos / norm))
        .append('\n');
  }

  /**
   * A face's vertex, texture and normal indices. A lap's last cross-section reuses the first one's
   * vertices, but has texture coordinates of its own.
   */
  private static String corner(int section, int side, int sections) {
    return (2 * (section % sections) + side)
        + "/"
        + (2 * section + side)
        + "/"
        + (section % sections + 1);
  }
}

package dev.switchback.road.io;

import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.support.Numbers;
import java.io.IOException;

/**
 * The forms in which a track can be written. docs/roads.md describes each.
 *
 * @since 1.0.0
 */
public enum TrackFormat {
  /** A centre line with heights and widths, a row for each point. */
  CSV,
  /** A map with the start, the direction and the sectors. */
  SVG,
  /** A ribbon mesh with texture coordinates and normals, y up. */
  OBJ;

  /**
   * Writes a track. The title goes into a map or a mesh as plain text.
   *
   * @throws IOException if {@code out} fails
   */
  public void write(Track track, String title, Appendable out) throws IOException {
    switch (this) {
      case CSV -> writeCsv(track, out);
      case SVG -> new SvgMap(track).write(title, out);
      case OBJ -> ObjMesh.write(track, title, out);
    }
  }

  private static void writeCsv(Track track, Appendable out) throws IOException {
    out.append("# x_m,y_m,z_m,w_tr_right_m,w_tr_left_m\n");
    for (int i = 0; i < track.segments() + (track.closed() ? 0 : 1); i++) {
      double at = i * track.segmentLength();
      out.append(
              Numbers.join(
                  ",",
                  track.x(at),
                  track.y(at),
                  track.height(at),
                  track.edge(at, Side.RIGHT),
                  track.edge(at, Side.LEFT)))
          .append('\n');
    }
  }
}

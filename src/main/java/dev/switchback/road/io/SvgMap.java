package dev.switchback.road.io;

import dev.switchback.road.Track;
import dev.switchback.road.shape.Extent;
import dev.switchback.support.Numbers;
import dev.switchback.support.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Writes a track as a map, north up, with each sector in its own colour. */
final class SvgMap {
  private static final double SIDE_PIXELS = 800;
  private static final double MARGIN_PIXELS = 60;
  private static final double CAPTION_PIXELS = 50;
  private static final double MIN_STEP_PIXELS = 1.5;
  private static final List<String> SECTOR_COLOURS = List.of("#ff3d7f", "#27b6ff", "#ffd23c");

  private final Track track;
  private final double scale;
  private final double middleX;
  private final double middleY;

  SvgMap(Track track) {
    this.track = track;
    Extent extent = Extent.of(track);
    scale = (SIDE_PIXELS - 2 * MARGIN_PIXELS) / Math.max(extent.width(), extent.height());
    middleX = extent.middleX();
    middleY = extent.middleY();
  }

  void write(String title, Appendable out) throws IOException {
    String caption =
        escaped(title)
            + (title.isEmpty() ? "" : " \u00b7 ")
            + String.format(Locale.ROOT, "%.2f km", track.length() / 1000);
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 800 850\">\n<title>")
        .append(escaped(title))
        .append("</title>\n");
    out.append("<rect width=\"800\" height=\"850\" fill=\"#0d1233\"/>\n");
    out.append("<g fill=\"none\" stroke-width=\"8\" stroke-linejoin=\"round\">\n");
    for (int sector = 0; sector < track.sectors(); sector++) {
      writeSector(sector, out);
    }
    out.append("</g>\n");
    writeMark("start", 0, "M-16 -3H16V3H-16Z", out);
    writeMark("direction", 0, "M22 8H28V-14H35L25 -32L15 -14H22Z", out);
    if (!track.closed()) {
      writeMark("finish", track.length(), "M-16 -3H16V3H-16Z", out);
    }
    out.append("<text x=\"400\" y=\"")
        .append(Words.number(SIDE_PIXELS + CAPTION_PIXELS / 2))
        .append(
            "\" fill=\"#ffffff\" font-family=\"sans-serif\" font-size=\"26\" text-anchor=\"middle\">")
        .append(caption)
        .append("</text>\n</svg>\n");
  }

  private void writeSector(int sector, Appendable out) throws IOException {
    double length = track.length() / track.sectors();
    int pieces = (int) Math.ceil(length / Math.max(track.segmentLength(), MIN_STEP_PIXELS / scale));
    out.append("<polyline class=\"sector\" stroke=\"")
        .append(SECTOR_COLOURS.get(sector % SECTOR_COLOURS.size()))
        .append("\" points=\"");
    for (int i = 0; i <= pieces; i++) {
      out.append(point(length * (sector + (double) i / pieces)))
          .append(i < pieces ? " " : "\"/>\n");
    }
  }

  private void writeMark(String id, double distance, String shape, Appendable out)
      throws IOException {
    out.append("<path id=\"")
        .append(id)
        .append("\" fill=\"#ffffff\" transform=\"translate(")
        .append(point(distance))
        .append(") rotate(")
        .append(Numbers.join("", Math.toDegrees(track.heading(distance))))
        .append(")\" d=\"")
        .append(shape)
        .append("\"/>\n");
  }

  private String point(double distance) {
    return Numbers.join(
        ",",
        SIDE_PIXELS / 2 + (track.x(distance) - middleX) * scale,
        SIDE_PIXELS / 2 - (track.y(distance) - middleY) * scale);
  }

  private static String escaped(String text) {
    return Words.oneLine(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}

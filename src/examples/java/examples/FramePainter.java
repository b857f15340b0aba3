package examples;

import dev.switchback.projection.Band;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.projection.Rows;
import dev.switchback.projection.Sky;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.scene.Sprite;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.HashMap;
import java.util.Map;

/**
 * Draws a frame with Java2D. To stay short it hazes sprites by fading them, paints each wall in one
 * colour, and leaves out edge lines and the grain of dirt and cobbles.
 */
final class FramePainter {
  private record Tinted(Sprite sprite, int tint, int height) {}

  private static final BasicStroke SEAM =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

  private final Map<Tinted, BufferedImage> images = new HashMap<>();

  void paint(Graphics2D g, Frame frame) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    AffineTransform upright = g.getTransform();
    g.translate(frame.width() / 2.0, frame.height() / 2.0);
    g.rotate(-frame.lean());
    g.scale(frame.zoom(), frame.zoom());
    g.translate(-frame.width() / 2.0, -frame.height() / 2.0);
    Sky sky = frame.sky();
    g.setPaint(
        new GradientPaint(
            0,
            sky.zenithY(),
            new Color(sky.zenith()),
            0,
            sky.horizonY(),
            new Color(sky.horizon())));
    g.fillRect(0, 0, frame.width(), frame.height());
    Quads quads = frame.quads();
    for (int i = 0; i < quads.behind(); i++) {
      paintQuad(g, quads, i);
    }
    for (int y = frame.rows().top(); y < frame.height(); y++) {
      paintRow(g, frame.rows(), y, frame.width());
    }
    for (int y = frame.branch().top(); y < frame.branch().bottom(); y++) {
      paintRow(g, frame.branch(), y, frame.width());
    }
    for (int i = quads.behind(); i < quads.size(); i++) {
      paintQuad(g, quads, i);
    }
    g.setTransform(upright);
  }

  private static void paintRow(Graphics2D g, Rows rows, int y, int width) {
    float left = rows.edge(y, Side.LEFT);
    float right = rows.edge(y, Side.RIGHT);
    float middle = (left + right) / 2;
    Band[] bands = Band.values();
    for (Side side : Side.values()) {
      for (int i = bands.length - 1; i >= 0; i--) {
        float reach = Math.min(rows.reach(y, side, bands[i]), rows.end(y, side));
        if (i > 0 && reach <= rows.reach(y, side, bands[i - 1])) {
          continue;
        }
        float end = rows.edge(y, side) + side.sign() * reach / rows.metresPerPixel(y, side);
        span(
            g,
            y,
            middle,
            Math.max(-1, Math.min(width + 1, end)),
            rows.shade(y, rows.colour(y, side, bands[i])));
      }
    }
    span(g, y, left, right, rows.shade(y, rows.road(y)));
    paintLines(g, rows, y, left, (right - left) / rows.lanes(y));
  }

  private static void paintLines(Graphics2D g, Rows rows, int y, float left, float lane) {
    Paving paving = rows.paving(y);
    for (int i = 1; i < rows.lanes(y); i++) {
      boolean centre = i == rows.oncomingLanes(y);
      int colour =
          rows.shade(
              y, paving.colour() != 0 ? paving.colour() : centre ? rows.centreLine() : rows.line());
      float x = left + lane * i;
      if (centre || paving.lines() == Paving.Lines.DOUBLE) {
        span(g, y, x - 0.06f * lane, x - 0.02f * lane, colour);
        span(g, y, x + 0.02f * lane, x + 0.06f * lane, colour);
      } else if (rows.dashes(y) > 0.5) {
        span(g, y, x - 0.02f * lane, x + 0.02f * lane, colour);
      }
    }
  }

  private static void span(Graphics2D g, int y, float from, float to, int colour) {
    g.setColor(new Color(colour));
    g.fill(
        new Rectangle2D.Float(
            Math.min(from, to), y, Math.abs(to - from), g.getTransform().getShearX() == 0 ? 1 : 2));
  }

  private static Path2D outline(Quads quads, int i) {
    Path2D outline = new Path2D.Float();
    outline.moveTo(quads.x(i, 3), quads.y(i, 3));
    for (int corner = 0; corner < 4; corner++) {
      outline.lineTo(quads.x(i, corner), quads.y(i, corner));
    }
    return outline;
  }

  private void paintQuad(Graphics2D g, Quads quads, int i) {
    if (quads.isFacet(i)) {
      // The stroke closes the seams that anti-aliasing leaves between facets.
      g.setColor(new Color(quads.colour(i, 0)));
      g.setStroke(SEAM);
      g.fill(outline(quads, i));
      g.draw(outline(quads, i));
      return;
    }
    float opacity = (quads.tint(i) >>> 24) / 255f;
    float fading = quads.shape(i) == Quads.Shape.BOX ? (quads.haze(i) >>> 24) / 400f : 0;
    g.setComposite(AlphaComposite.SrcOver.derive(opacity * (1 - fading)));
    Sprite sprite = quads.sprite(i);
    int height =
        Math.min(
            sprite.height(),
            2 * Integer.highestOneBit((int) Math.abs(quads.y(i, 2) - quads.y(i, 0)) + 4));
    BufferedImage image =
        images.computeIfAbsent(
            new Tinted(sprite, quads.tint(i) | 0xff0f0f0f, height), FramePainter::image);
    if (quads.shape(i) == Quads.Shape.WARPED) {

      g.setColor(new Color(image.getRGB(0, image.getHeight() / 2), true));
      g.fill(outline(quads, i));
    } else {
      g.drawImage(
          image,
          Math.round(quads.x(i, 0)),
          Math.round(quads.y(i, 0)),
          Math.round(quads.x(i, 2)),
          Math.round(quads.y(i, 2)),
          Math.round(quads.u(i, 0) * image.getWidth()),
          Math.round(quads.v(i, 0) * image.getHeight()),
          Math.round(quads.u(i, 2) * image.getWidth()),
          Math.round(quads.v(i, 2) * image.getHeight()),
          null);
    }
    g.setComposite(AlphaComposite.SrcOver);
  }

  private static BufferedImage image(Tinted key) {
    int width = (int) Math.ceil(key.height * key.sprite.aspect());
    int[] pixels = key.sprite.pixels(width, key.height);
    BufferedImage image = new BufferedImage(width, key.height, BufferedImage.TYPE_INT_ARGB_PRE);
    int[] tinted = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < pixels.length; i++) {
      for (int shift = 0; shift < 32; shift += 8) {
        tinted[i] |= ((pixels[i] >>> shift & 255) * (key.tint >>> shift & 255) / 255) << shift;
      }
    }
    return image;
  }
}

package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Animation.Part;
import dev.switchback.scene.theme.Animation.Periods;
import dev.switchback.scene.theme.Animation.Window;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays the moving parts of a sprite. They all lie in the sprite's own plane, and where each is
 * follows from the time alone.
 */
public final class PartPass {

  /** Radians by which a swaying part leans each way. */
  private static final double SWAY = 0.06;

  /** The share of its way over which a sliding part fades in, and likewise out. */
  private static final double FADE = 0.25;

  /** The share of its width by which a circle rises and falls. */
  private static final double TILT = 0.12;

  /** In a flock, the smallest circle's share of the largest. */
  private static final double INNERMOST = 0.45;

  /** In a flock, the share of the radius over which the circles' heights are spread. */
  private static final double FLOCK_DEPTH = 0.6;

  /** In a flock, the share of a circle over which its members are spread. */
  private static final double FLOCK_LENGTH = 0.4;

  /** The least share of its size that a flapping or spinning part shows, when it is edge on. */
  private static final double EDGE_ON = 0.25;

  /** Less than this many pixels of a part are not worth a quad. */
  private static final double SLIVER = 0.2;

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final PaintersOrder order;

  private double seconds;

  /** The current sprite's depth in metres. */
  private double depth;

  /** The row at which the clip line cuts it. */
  private double cut;

  private int tint, haze;

  /** Its box in the frame. The width is negative if it is mirrored. */
  private double middle, top, width, height;

  /** The box outside which the current part does not show. */
  private double windowLeft, windowTop, windowRight, windowBottom;

  public PartPass(Spine spine, Lens lens, Light light, PaintersOrder order) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.order = order;
  }

  /** Sets the time of the frame. */
  public void setClock(double time) {
    seconds = time;
  }

  /** How far through a motion of a period it is now, from 0 to 1, given a head start. */
  double phase(double period, double headStart) {
    return wrap(seconds / period + headStart, 1);
  }

  /** Sets the depth, the clip line's row, the tint and the haze of the parts that follow. */
  void begin(double atDepth, double clipRow, int lit, int veil) {
    depth = atDepth;
    cut = clipRow;
    tint = lit;
    haze = veil;
    clipTo(null);
  }

  /** Lays the parts of a placement whose foot is at a column and a row. */
  void lay(QuadList quads, List<Part> parts, Placement placement, double column, double row) {
    double scale = lens.focal / depth;
    middle = column;
    height = placement.height() * scale;
    width = (placement.mirrored() ? -placement.width() : placement.width()) * scale;
    top = row - height;
    long seed = Double.doubleToLongBits(placement.distance());
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      clipTo(part.window());
      for (int copy = 0; copy < part.copies(); copy++) {
        layCopy(quads, part, copy, seed);
      }
    }
  }

  private double column(double share) {
    return middle + (share - 0.5) * width;
  }

  private void clipTo(@Nullable Window window) {
    if (window == null) {
      windowLeft = windowTop = Double.NEGATIVE_INFINITY;
      windowRight = windowBottom = Double.POSITIVE_INFINITY;
      return;
    }
    windowLeft = column((width > 0 ? window.topLeft() : window.bottomRight()).x());
    windowRight = column((width > 0 ? window.bottomRight() : window.topLeft()).x());
    windowTop = top + window.topLeft().y() * height;
    windowBottom = top + window.bottomRight().y() * height;
  }

  private void layCopy(QuadList quads, Part part, int copy, long seed) {
    Periods periods = part.periods();
    double start = Hash.unit(seed, 0);
    double evenly = start + (double) copy / part.copies();
    long copySeed = Hash.of(seed, copy + 1L);
    double slid = periods.slide() == 0 ? 0 : phase(periods.slide(), evenly);
    double x = column(lerp(part.at().x(), part.to().x(), slid));
    double y = top + lerp(part.at().y(), part.to().y(), slid) * height;
    double high = part.size() * height;
    double wide = Math.copySign(high * part.picture().aspect(), width);
    if (periods.circle() != 0) {
      double spread = part.copies() > 1 ? 1 : 0;
      double angle = TAU * phase(periods.circle(), start + FLOCK_LENGTH * Hash.unit(copySeed, 0));
      double radius = part.radius() * height * lerp(1, INNERMOST, spread * Hash.unit(copySeed, 1));
      x += radius * Maths.cos(angle);
      y += radius * (TILT * Maths.sin(angle) - spread * FLOCK_DEPTH * Hash.unit(copySeed, 2));
    }
    if (periods.flap() != 0) {
      high *= foreshortened(phase(periods.flap(), Hash.unit(copySeed, 3)));
    }
    if (periods.spin() != 0) {
      wide *= foreshortened(phase(periods.spin(), evenly));
    }
    double angle =
        periods.turn() == 0 ? 0 : Math.copySign(TAU, width) * phase(periods.turn(), evenly);
    if (periods.circle() == 0 && part.radius() > 0) {
      // It circles but stays upright, as the cabins of a big wheel do.
      x += part.radius() * height * Maths.cos(angle);
      y += part.radius() * height * Maths.sin(angle);
      angle = 0;
    }
    if (periods.sway() != 0) {
      // It rocks about its foot.
      double lean = SWAY * Maths.sin(TAU * phase(periods.sway(), evenly));
      x += lean * high / 2;
      angle += lean;
    }
    boolean fades = periods.slide() != 0 && part.window() == null;
    double opacity = fades ? light.faded(smoothstep(0, FADE, Math.min(slid, 1 - slid))) : 1;
    layLit(quads, part.picture(), x, y, wide, high, angle, opacity);
  }

  /** The share of its size that something flat shows as it turns over; negative from behind. */
  private static double foreshortened(double phase) {
    double facing = Maths.cos(TAU * phase);
    return Math.copySign(lerp(EDGE_ON, 1, Math.abs(facing)), facing);
  }

  /** Lays a picture and its lights about a middle. A negative width or height flips it. */
  void layLit(
      QuadList quads,
      Sprite picture,
      double x,
      double y,
      double wide,
      double high,
      double angle,
      double share) {
    double opacity = share * Colours.alpha(tint);
    layPicture(quads, picture, x, y, wide, high, angle, Colours.withAlpha(tint, opacity), haze);
    Sprite lights = light.lamps > 0 ? picture.lights() : null;
    if (lights != null) {
      layPicture(
          quads, lights, x, y, wide, high, angle, Light.shining(opacity * light.lamps, haze), 0);
    }
  }

  private void layPicture(
      QuadList quads,
      Sprite picture,
      double x,
      double y,
      double wide,
      double high,
      double angle,
      int colour,
      int veil) {
    if (angle != 0 || high < 0) {
      if (y < cut || spine.shaped) {
        Quad quad = quads.take(picture, Quad.Layout.WARPED, colour, veil);
        turn(quad, x, y, wide, high, angle);
        quad.behind = y >= cut;
        order.insert(quad, depth, depth);
      }
      return;
    }
    double left = Math.max(windowLeft, x - Math.abs(wide) / 2);
    double right = Math.min(windowRight, x + Math.abs(wide) / 2);
    double upper = Math.max(windowTop, y - high / 2);
    double lower = Math.min(windowBottom, y + high / 2);
    // A box always shows its picture's whole width.
    boolean whole = left > windowLeft && right < windowRight;
    // What lies below the clip line is drawn behind the rows, where there is land to show it.
    for (int piece = 0; piece < (spine.shaped ? 2 : 1); piece++) {
      double from = piece == 0 ? upper : Math.max(upper, cut);
      double to = piece == 0 ? Math.min(lower, cut) : lower;
      if (to > from + SLIVER && right > left + SLIVER && right > 0 && left < lens.width) {
        Quad quad = quads.take(picture, whole ? Quad.Layout.BOX : Quad.Layout.WARPED, colour, veil);
        for (int corner = 0; corner < 4; corner++) {
          double column = corner == 1 || corner == 2 ? right : left;
          double row = corner < 2 ? from : to;
          double u = clamp(0.5 + (column - x) / wide, 0, 1);
          quad.corner(
              corner,
              column,
              row,
              1,
              whole ? Math.rint(u) : u,
              clamp(0.5 + (row - y) / high, 0, 1));
        }
        quad.behind = piece == 1;
        order.insert(quad, depth, depth);
      }
    }
  }

  private void turn(Quad quad, double x, double y, double wide, double high, double angle) {
    double sin = Maths.sin(angle);
    double cos = Maths.cos(angle);
    for (int corner = 0; corner < 4; corner++) {
      double across = (corner == 1 || corner == 2 ? 0.5 : -0.5) * Math.abs(wide);
      double down = (corner < 2 ? -0.5 : 0.5) * Math.abs(high);
      quad.corner(
          corner,
          x + across * cos - down * sin,
          y + across * sin + down * cos,
          depth,
          0.5 + across / wide,
          0.5 + down / high);
    }
  }
}

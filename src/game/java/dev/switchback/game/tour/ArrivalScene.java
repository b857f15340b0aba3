package dev.switchback.game.tour;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.LandscapeKind;
import dev.switchback.support.Maths;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The moving picture of one goal, from its file in {@code assets/ui/tour}. It is laid out on a
 * stage 720 high, with x counted from the middle. A taller view has more sky, and a wider one more
 * of what is tiled.
 */
final class ArrivalScene {
  private static final double STAGE_HIGH = 720;

  /** The width of the stage that every view shows. */
  private static final double MIN_WIDE = 760;

  /** Of a tall view's spare height, this share goes above the stage. */
  private static final double SPARE_ABOVE = 0.72;

  /** How far a piece that rises or falls goes before it starts again. */
  private static final double TRAVEL = 520;

  private static final int MAX_PIECES = 200;

  /** The limit of a piece's position and period in its file. */
  private static final double MAX_VALUE = 5000;

  /** How a piece moves, over and over. */
  private enum Motion {
    STILL,
    /** It jumps up and down. */
    HOP,
    /** It rocks a little, as on water or in the air. */
    FLOAT,
    /** It grows faint and bright again. */
    PULSE,
    RISE,
    FALL,
    /** It opens from its middle and fades, as a firework does. */
    BURST
  }

  /**
   * One picture of a scene.
   *
   * @param foot the y of its bottom edge
   * @param tiled whether it is repeated across the view
   * @param period the seconds of one cycle of its motion
   * @param phase the share of a cycle that it has done at the start
   */
  private record Piece(
      Sprite sprite,
      double x,
      double foot,
      double high,
      int tint,
      boolean tiled,
      Motion motion,
      double period,
      double phase) {}

  /** What the place is called. */
  final String title;

  final String welcome;

  private final int zenith;
  private final int skyline;
  private final int ground;
  private final double horizon;
  private final List<Piece> pieces;
  private final Map<String, Sprite> sprites = new HashMap<>();

  ArrivalScene(LandscapeKind goal) {
    String file = "assets/ui/tour/" + Words.lower(goal) + ".toml";
    TomlSection top = TomlSection.parse(file, Assets.text(file));
    top.allow("title", "welcome", "zenith", "skyline", "ground", "horizon", "pieces");
    title = top.text("title");
    welcome = top.text("welcome");
    zenith = colour(top.text("zenith"));
    skyline = colour(top.text("skyline"));
    ground = colour(top.text("ground"));
    horizon = top.number("horizon", 0, STAGE_HIGH);
    pieces = top.sections("pieces", MAX_PIECES).stream().map(this::piece).toList();
  }

  private static int colour(String hex) {
    return 0xff000000 | Integer.parseInt(hex.substring(1), 16);
  }

  private Piece piece(TomlSection table) {
    table.allow("file", "x", "foot", "high", "tint", "tiled", "motion", "period", "phase");
    double high = table.number("high", 1, STAGE_HIGH);
    return new Piece(
        sprites.computeIfAbsent(table.text("file"), file -> sprite(file, high)),
        table.number("x", -MAX_VALUE, MAX_VALUE, 0),
        table.number("foot", -MAX_VALUE, MAX_VALUE),
        high,
        colour(table.text("tint", "#ffffff")),
        table.flag("tiled", false),
        table.choice("motion", Motion.STILL),
        table.number("period", 0.1, MAX_VALUE, 1),
        table.number("phase", 0, 1, 0));
  }

  /** A file's picture, as sharp as the first piece that shows it needs. */
  private static Sprite sprite(String file, double high) {
    byte[] svg = Assets.bytes("assets/" + file + ".svg");
    double aspect = Sprite.decode(file, svg, 1).aspect();
    return Sprite.decode(file, svg, (int) Math.ceil(high * Math.max(1, aspect)));
  }

  /** The canvas's units for each of the stage's. */
  static double scale(Canvas canvas) {
    return Math.min(canvas.height / STAGE_HIGH, canvas.width / MIN_WIDE);
  }

  /** The y on the canvas of a y on the stage. */
  static double yOf(Canvas canvas, double y) {
    return SPARE_ABOVE * (canvas.height - STAGE_HIGH * scale(canvas)) + y * scale(canvas);
  }

  /** Fills the view with it, as it is at a time after its start. */
  void draw(Canvas canvas, double seconds) {
    double level = yOf(canvas, horizon);
    canvas.box(0, 0, canvas.width, level, zenith);
    // The fade's sides are soft, so they are put outside the view.
    canvas.stretch(Art.FADE, -canvas.width / 2, 0, 2 * canvas.width, level, skyline);
    canvas.box(0, level, canvas.width, canvas.height - level, ground);
    for (int i = 0; i < pieces.size(); i++) {
      draw(canvas, pieces.get(i), seconds);
    }
    double edge = yOf(canvas, STAGE_HIGH);
    canvas.box(0, edge, canvas.width, canvas.height - edge, UiColours.NAVY);
  }

  private static void draw(Canvas canvas, Piece piece, double seconds) {
    double cycle = wrap(seconds / piece.period + piece.phase, 1);
    double wave = Maths.sin(2 * Math.PI * cycle);
    double size = piece.motion == Motion.BURST ? 1 - Math.pow(1 - cycle, 6) : 1;
    double lift =
        switch (piece.motion) {
          case HOP -> 0.06 * piece.high * Math.abs(wave);
          case FLOAT -> 0.03 * piece.high * wave;
          case RISE -> TRAVEL * cycle;
          case FALL -> -TRAVEL * cycle;
          case BURST -> piece.high * ((1 - size) / 2 - 0.1 * cycle);
          case STILL, PULSE -> 0;
        };
    double opacity =
        switch (piece.motion) {
          case PULSE -> 0.7 + 0.3 * wave;
          case RISE, FALL -> smoothstep(0, 0.05, cycle) * smoothstep(1, 0.9, cycle);
          case BURST -> smoothstep(0.9, 0.45, cycle);
          case STILL, HOP, FLOAT -> 1;
        };
    double high = piece.high * size * scale(canvas);
    double wide = high * piece.sprite.aspect();
    double left = canvas.width / 2 + piece.x * scale(canvas) - wide / 2;
    double top = yOf(canvas, piece.foot - lift) - high;
    int tint = Colours.withAlpha(piece.tint, opacity);
    if (!piece.tiled) {
      canvas.picture(piece.sprite, left, top, wide, high, tint);
      return;
    }
    for (double x = wrap(left, wide) - wide; x < canvas.width; x += wide) {
      canvas.stretch(piece.sprite, x, top, wide, high, tint);
    }
  }
}

package dev.switchback.game;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.game.play.GameDrive;
import dev.switchback.game.ui.Insets;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.view.ScreenPoint;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Colours;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds what is wrong with the HUD in a game's last frame, from nothing but the quads that it drew.
 */
final class HudAudit {
  private static final List<Integer> SNOW_SAND_AND_NIGHT =
      List.of(0xffffffff, 0xfff2c879, 0xff000000);

  /** The Web Content Accessibility Guidelines' least ratio for body text. */
  private static final double MIN_CONTRAST = 4.5;

  private record Box(double left, double top, double right, double bottom) {
    boolean overlaps(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean holds(double x, double y) {
      return x >= left && x <= right && y >= top && y <= bottom;
    }
  }

  /** A flat colour, with its slanted ends if it has them. */
  private record Fill(Box box, int colour) {}

  final List<String> faults = new ArrayList<>();

  /** The plates of messages. Only those can make way for the road. */
  int messages;

  private final GameDrive drive;
  private final Frame overlay;
  private final List<Fill> fills = new ArrayList<>();

  HudAudit(Game game) {
    drive = game.mode().drive();
    overlay = game.canvas().frame;
    read(overlay.quads());
    List<Box> placed = new ArrayList<>();
    Insets mirrors = game.canvas().insets;
    for (int i = 0; i < mirrors.size(); i++) {
      Frame glass = mirrors.frame(i);
      placed.add(
          new Box(
              mirrors.left(i),
              mirrors.top(i),
              mirrors.left(i) + glass.width(),
              mirrors.top(i) + glass.height()));
    }
    for (Fill fill : fills) {
      if (fill.colour == UiColours.PANEL || fill.colour == UiColours.HUD_PANEL) {
        check(placed.stream().noneMatch(fill.box::overlaps), "lies on another", fill.box);
        placed.add(fill.box);
        checkAgainstView(fill);
      }
    }
  }

  private void check(boolean sound, String fault, Box box) {
    if (!sound) {
      faults.add(box + " " + fault);
    }
  }

  private void read(Quads quads) {
    for (int i = 0; i < quads.size(); i++) {
      Box box = boxOf(quads, i, i);
      if (i + 2 < quads.size()
          && isFlat(quads, i + 1)
          && quads.x(i + 1, 0) == box.right
          && quads.tint(i + 1) == quads.tint(i)) {
        fills.add(new Fill(boxOf(quads, i, i + 2), quads.tint(i)));
        i += 2;
      } else if (i + 1 < quads.size() && areSlabEnds(box, boxOf(quads, i + 1, i + 1))) {
        i++;
      } else if (isFlat(quads, i)) {
        fills.add(new Fill(box, quads.tint(i)));
      } else if (isLetter(quads.sprite(i), box) && quads.tint(i) >>> 24 == 255) {
        checkContrast(box, quads.tint(i));
      }
    }
  }

  private static Box boxOf(Quads quads, int first, int last) {
    return new Box(quads.x(first, 0), quads.y(first, 0), quads.x(last, 2), quads.y(last, 2));
  }

  private static boolean isFlat(Quads quads, int i) {
    return quads.sprite(i).width() == 1 && quads.sprite(i).height() == 1;
  }

  /** A short slab has no flat middle, but only its two narrow ends. */
  private static boolean areSlabEnds(Box first, Box second) {
    double wide = first.right - first.left;
    return second.equals(new Box(first.right, first.top, first.right + wide, first.bottom));
  }

  /** Letters are shown pixel for pixel. The mirror's housing may be too, but is far wider. */
  private static boolean isLetter(Sprite sprite, Box box) {
    return box.right - box.left == sprite.width() && box.left % 1 == 0 && sprite.width() < 150;
  }

  private void checkContrast(Box letter, int ink) {
    for (int scenery : SNOW_SAND_AND_NIGHT) {
      int behind = scenery;
      for (Fill fill : fills) {
        if (fill.box.holds((letter.left + letter.right) / 2, (letter.top + letter.bottom) / 2)) {
          behind = Colours.mix(behind, fill.colour | 0xff000000, Colours.alpha(fill.colour));
        }
      }
      double ratio = (luminance(ink) + 0.05) / (luminance(behind) + 0.05);
      check(Math.max(ratio, 1 / ratio) >= MIN_CONTRAST, "is hard to read", letter);
    }
  }

  private static double luminance(int colour) {
    return 0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
  }

  private static double linear(int channel) {
    return Math.pow(((channel & 255) / 255.0 + 0.055) / 1.055, 2.4);
  }

  private void checkAgainstView(Fill plate) {
    Box box = plate.box;
    int player = viewOf(0).holds(box.left + 1, box.top + 1) ? 0 : drive.players() - 1;
    Box view = viewOf(player);
    check(
        view.holds(box.left, box.top) && view.holds(box.right, box.bottom), "leaves its view", box);
    ScreenPoint roof = new ScreenPoint();
    if (drive.viewers.get(player).findRoof(drive.car(player), roof)) {
      double metre = roof.widthOfAMetre * (view.right - view.left);
      double x = lerp(view.left, view.right, roof.across);
      double y = lerp(view.top, view.bottom, roof.down);
      check(
          !box.overlaps(new Box(x - metre, y + 1, x + metre, y + 2 * metre)),
          "covers the car",
          box);
    }
    if (plate.colour == UiColours.PANEL) {
      messages++;
      check(!coversRoad(box, view, drive.lastView(player)), "covers the road", box);
    }
  }

  private Box viewOf(int player) {
    boolean across = overlay.width() >= overlay.height();
    double wide = (double) overlay.width() / (across ? drive.players() : 1);
    double high = (double) overlay.height() / (across ? 1 : drive.players());
    double left = across ? player * wide : 0;
    double top = across ? 0 : player * high;
    return new Box(left, top, left + wide, top + high);
  }

  /** Turns points across each row of the road onto the screen, as a renderer does. */
  private static boolean coversRoad(Box box, Box view, Frame frame) {
    double sin = Math.sin(frame.lean()) * frame.zoom();
    double cos = Math.cos(frame.lean()) * frame.zoom();
    for (Rows rows : List.of(frame.rows(), frame.branch())) {
      for (int y = rows.top(); y < rows.bottom(); y++) {
        for (int part = 0; part <= 8; part++) {
          double right =
              lerp(rows.edge(y, Side.LEFT), rows.edge(y, Side.RIGHT), part / 8.0)
                  - frame.width() / 2.0;
          double down = y + 0.5 - frame.height() / 2.0;
          if (box.holds(
              (view.left + view.right) / 2 + right * cos + down * sin,
              (view.top + view.bottom) / 2 + down * cos - right * sin)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}

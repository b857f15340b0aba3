package dev.switchback.game.circuits;

import dev.switchback.game.play.Circuit;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.HeightProfile;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.support.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A circuit that is being made: its map, its heights and its figures, in a large box. */
final class CircuitPreview {
  static final double WIDE = 520;

  private static final double INSET = 16;
  private static final double HEADING_HIGH = 64;
  private static final double PROFILE_CAPTION_HIGH = 24;
  private static final double METRES_PER_FOOT = 0.3048;

  private @Nullable Circuit circuit;
  private @Nullable HeightProfile profile;

  /** Draws an entry's circuit. Until that is built the last one stays, so that nothing flickers. */
  void draw(Canvas canvas, Catalogue.Entry entry, boolean miles, double x, double y, double high) {
    Circuit built = entry.circuit();
    if (built != null && !built.equals(circuit)) {
      circuit = built;
      profile = new HeightProfile(built.track);
    }
    canvas.box(x, y, WIDE, high, UiColours.PANEL);
    if (!entry.problem().isEmpty()) {
      List<String> lines = canvas.lines(entry.problem(), 19, WIDE - 4 * INSET);
      for (int i = 0; i < lines.size(); i++) {
        canvas.text(
            canvas.body,
            lines.get(i),
            19,
            x + WIDE / 2,
            y + high / 3 + 26 * i,
            Canvas.CENTRE,
            UiColours.RED);
      }
    } else if (circuit != null && profile != null) {
      int accent = CircuitCard.accent(circuit);
      double profileHigh = (WIDE - 2 * INSET) / HeightProfile.ASPECT;
      double profileTop = y + high - INSET - profileHigh;
      double mapHigh = profileTop - PROFILE_CAPTION_HIGH - y - HEADING_HIGH;
      canvas.box(x, y, WIDE, 3, accent);
      drawHeading(canvas, circuit, miles, x + INSET, y);
      double side = Math.min(WIDE, mapHigh);
      canvas.map(
          circuit.map,
          x + (WIDE - side) / 2,
          y + HEADING_HIGH + (mapHigh - side) / 2,
          side,
          built == null ? UiColours.MUTED : UiColours.WHITE);
      canvas.picture(profile.sprite, x + INSET, profileTop, WIDE - 2 * INSET, profileHigh, accent);
      String span =
          miles
              ? Math.round(profile.span / METRES_PER_FOOT) + " ft"
              : Math.round(profile.span) + " m";
      canvas.text(
          canvas.body,
          "Height: " + span + " from lowest to highest",
          15,
          x + INSET,
          profileTop - PROFILE_CAPTION_HIGH / 2,
          Canvas.LEFT,
          UiColours.MUTED);
    }
  }

  private static void drawHeading(Canvas canvas, Circuit shown, boolean miles, double x, double y) {
    canvas.text(canvas.display, shown.name, 28, x, y + 26, Canvas.LEFT, UiColours.WHITE);
    String facts =
        new NumberText().distance(shown.track.length(), miles)
            + ", "
            + Words.count(shown.corners, "corner", "corners");
    canvas.text(canvas.body, facts, 16, x, y + 54, Canvas.LEFT, UiColours.MUTED);
  }
}

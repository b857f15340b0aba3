package dev.switchback.game.circuits;

import dev.switchback.game.input.InputEvent;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Medals;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.Colours;
import dev.switchback.support.Words;
import java.util.Map;

/** A circuit's map and facts in a box. */
final class CircuitCard {
  private static final Sprite STAR = Art.svg("star", 48);
  private static final Map<String, Integer> THEME_COLOURS =
      Map.ofEntries(
          Map.entry("coast", 0xff1fc8e3),
          Map.entry("desert", 0xffff8a3c),
          Map.entry("forest", 0xff3fcf6e),
          Map.entry("alpine", 0xffcfe6ff),
          Map.entry("farmland", 0xffffd23c),
          Map.entry("city", 0xffb57bff),
          Map.entry("highland", 0xffa6d84a),
          Map.entry("limestone", 0xffe6dcc4),
          Map.entry("tropics", 0xffff6fa8),
          Map.entry("fjord", 0xff5cf0c0));

  private final Catalogue catalogue;
  private final Store<Records> records;
  private final Medals medals;
  private final Store<Settings> settings;

  CircuitCard(Catalogue catalogue, Resources resources) {
    this.catalogue = catalogue;
    records = resources.saves().records;
    medals = resources.medals();
    settings = resources.saves().settings;
  }

  /**
   * Draws a card at least 110 high. Returns whether the player toggled it as a favourite, by
   * clicking its star or, if it has the focus, with the key.
   */
  boolean draw(
      Widgets ui, Circuit circuit, boolean focused, double x, double y, double wide, double high) {
    Canvas canvas = ui.canvas;
    NumberText figures = new NumberText();
    int accent = accent(circuit);
    // A low card has its medals beside the map, and its best lap beside the bars.
    boolean low = high < 150;
    double mapSide = Math.min(high - (low ? 40 : 64), wide - 170);
    double left = x + mapSide + 22;
    double pitch = low ? 17 : 22;
    double line = low ? y + 45 : y + 36 + mapSide / 2 - 1.5 * pitch;
    canvas.box(x, y, wide, 3, accent);
    canvas.text(
        canvas.display,
        canvas.fit(canvas.display, circuit.name, 22, wide - 54),
        22,
        x + 12,
        y + 22,
        Canvas.LEFT,
        UiColours.WHITE);
    canvas.map(circuit.map, x + 10, y + 36, mapSide, UiColours.WHITE);
    double themeEnd =
        canvas.text(
            canvas.body,
            NumberText.title(circuit.theme)
                + (circuit.publicRoad ? " road" : circuit.track.closed() ? "" : " sprint"),
            16,
            left,
            line,
            Canvas.LEFT,
            accent);
    CharSequence size =
        figures
            .distance(circuit.track.length(), settings.get().isOn(Setting.MILES))
            .append(", ")
            .append(Words.count(circuit.corners, "corner", "corners"));
    // The figures of a very long road are set smaller, to fit.
    double shrink = Math.min(1, (x + wide - left - 6) / canvas.measure(canvas.body, size, 15));
    canvas.text(
        canvas.body,
        size,
        Math.floor(15 * shrink),
        left,
        line + pitch,
        Canvas.LEFT,
        UiColours.WHITE);
    for (int pip = 0; pip < 5; pip++) {
      canvas.slab(
          left + 19 * pip,
          line + 2 * pitch - 5,
          18,
          9,
          pip < circuit.difficulty
              ? Colours.mix(UiColours.GOLD, UiColours.PINK, (circuit.difficulty - 1) / 4.0)
              : UiColours.FAINT);
    }
    drawBestLaps(canvas, circuit, low ? left + 150 : left, line + (low ? 1.5 : 3) * pitch);
    double medalsLeft = low ? left : x + 14;
    MedalStrip.draw(
        canvas,
        medals,
        circuit,
        records.get().bestLap(circuit.fingerprint),
        medalsLeft,
        y + high - (low ? 13 : 16),
        Math.min(300, x + wide - 8 - medalsLeft));
    String footnote = footnoteOf(circuit);
    if (!footnote.isEmpty()) {
      canvas.text(
          canvas.body,
          canvas.fit(canvas.body, footnote, 13, x + wide - themeEnd - 14),
          13,
          x + wide - 8,
          line,
          Canvas.RIGHT,
          circuit.notes.isEmpty() ? UiColours.MUTED : UiColours.GOLD);
    }
    canvas.picture(
        STAR,
        x + wide - 34,
        y + 10,
        24,
        24,
        catalogue.isFavourite(circuit) ? UiColours.GOLD : UiColours.FAINT);
    boolean toggled =
        ui.clicked(x + wide - 44, y, 44, 44) || (focused && ui.take(InputEvent.Kind.FAVOURITE));
    if (toggled) {
      catalogue.toggleFavourite(circuit);
    }
    return toggled;
  }

  private static String footnoteOf(Circuit circuit) {
    if (!circuit.notes.isEmpty()) {
      return Words.count(circuit.notes.size(), "note", "notes");
    }
    return circuit.recipe().title().isEmpty() ? "Seed " + circuit.recipe().seed() : "";
  }

  /** The colour of a circuit's landscape. */
  static int accent(Circuit circuit) {
    return THEME_COLOURS.getOrDefault(circuit.theme, UiColours.CYAN);
  }

  /** A rewound lap, or one under rules 1, is no record, so it is shown small and marked. */
  private void drawBestLaps(Canvas canvas, Circuit circuit, double x, double y) {
    NumberText figures = new NumberText();
    double best = records.get().bestLap(circuit.fingerprint);
    double rulesOneLap = records.get().under(Rules.ONE).bestLap(circuit.fingerprint);
    double rewound = records.get().under(Rules.CURRENT).bestRewoundLap(circuit.fingerprint);
    boolean showsRewound = rewound < best && Double.isInfinite(rulesOneLap);
    double markedLap = showsRewound ? rewound : rulesOneLap;
    boolean both = Double.isFinite(best) && Double.isFinite(markedLap);
    if (Double.isFinite(best)) {
      canvas.text(
          canvas.display,
          figures.time(best),
          both ? 15 : 17,
          x,
          both ? y - 7 : y,
          Canvas.LEFT,
          UiColours.GOLD);
    } else if (!Double.isFinite(markedLap)) {
      canvas.text(canvas.display, "No lap yet", 17, x, y, Canvas.LEFT, UiColours.MUTED);
    }
    if (Double.isFinite(markedLap)) {
      canvas.text(
          canvas.body,
          figures.time(markedLap) + (showsRewound ? ", rewound" : ", rules 1"),
          both ? 12 : 15,
          x,
          both ? y + 7 : y,
          Canvas.LEFT,
          UiColours.MUTED);
    }
  }
}

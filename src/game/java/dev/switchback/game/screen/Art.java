package dev.switchback.game.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.game.career.Cup;
import dev.switchback.game.career.Round;
import dev.switchback.game.play.Medal;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.Widgets;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.Livery;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.Assets;
import dev.switchback.vehicle.VehiclePicture;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pictures that the cups, the medals and the garage are shown with. */
final class Art {
  /** White shapes, to be tinted. */
  static final Sprite LOCK = svg("lock", 64),
      TICK = svg("tick", 32),
      UP = svg("up", 20),
      DOWN = svg("down", 20),
      RAYS = svg("rays", 400),
      GLOW = svg("glow", 128),
      FADE = svg("fade", 64),
      DISC = svg("disc", 560),
      CROWD = svg("crowd", 640),
      BEAM = svg("beam", 200),
      CAR_SHADOW = svg("tour/shadow", 260),
      LAUREL = svg("laurel", 130);

  static final Sprite MEDAL = svg("medal", 32), STEP = svg("step", 360);

  /** A trophy is drawn in the first of these sets of shades, which the others then replace. */
  private static final List<String> GOLD = List.of("#fff8d0", "#ffd23c", "#f2a516", "#b8690c"),
      SILVER = List.of("#ffffff", "#dbe3f7", "#a9b5d8", "#66729e"),
      BRONZE = List.of("#ffe2c4", "#f0a066", "#cf7038", "#86401e"),
      UNWON = List.of("#7f8cdc", "#4c58ac", "#39448f", "#242c68");

  private final Map<String, Sprite> made = new HashMap<>();
  private final Map<CarType, VehiclePicture> fronts = new EnumMap<>(CarType.class),
      backs = new EnumMap<>(CarType.class);

  private static Sprite svg(String name, int side) {
    return Sprite.decode(name, Assets.bytes("assets/ui/" + name + ".svg"), side);
  }

  /** A cup's trophy in a metal or, with null, as a shadow of what is still to be won. */
  Sprite trophy(Cup cup, @Nullable Medal metal) {
    return made.computeIfAbsent(
        cup.trophy() + " " + metal,
        key -> {
          String svg = Assets.text("assets/ui/trophies/" + cup.trophy() + ".svg");
          List<String> shades = metal == null ? UNWON : shadesOf(metal);
          for (int i = 0; i < GOLD.size(); i++) {
            svg = svg.replace(GOLD.get(i), shades.get(i));
          }
          return Sprite.decode(key, svg.getBytes(UTF_8), 200);
        });
  }

  private static List<String> shadesOf(Medal metal) {
    return switch (metal) {
      case GOLD -> GOLD;
      case SILVER -> SILVER;
      case BRONZE -> BRONZE;
    };
  }

  /** A view of a race's landscape, twice as wide as it is high. */
  Sprite view(Round round) {
    return made.computeIfAbsent(
        round.picture(),
        name -> Sprite.decode(name, Assets.bytes("assets/ui/races/" + name + ".png"), 400));
  }

  VehiclePicture closeUp(CarType type, boolean front) {
    return (front ? fronts : backs).computeIfAbsent(type, key -> CarArt.closeUp(type, front));
  }

  /** Draws a car as large as it fits in a box. */
  static void car(
      Canvas canvas,
      VehiclePicture picture,
      Livery livery,
      double x,
      double y,
      double wide,
      double high) {
    canvas.picture(picture.paint, x, y, wide, high, livery.body());
    if (livery.stripes() != 0) {
      canvas.picture(picture.stripes, x, y, wide, high, livery.stripes());
    }
    canvas.picture(picture.trim, x, y, wide, high, Ink.WHITE);
  }

  /** Draws a livery's two colours as a slab. */
  static void swatch(Canvas canvas, Livery livery, double x, double y, double wide, double high) {
    canvas.slab(x, y, wide, high, livery.body());
    canvas.slab(
        x + 0.6 * (wide - 0.21 * high), y, 0.12 * wide + 0.21 * high, high, livery.accent());
  }

  /** Claims a card's box, frames it if it has the focus, and says whether it has. */
  static boolean card(Widgets ui, double x, double y, double wide, double high) {
    boolean focused = ui.area(x, y, wide, high);
    if (focused) {
      ui.canvas.box(x - 4, y - 4, wide + 8, high + 8, Ink.PINK);
    }
    ui.canvas.box(x, y, wide, high, focused ? Ink.LIT_PANEL : Ink.PANEL);
    return focused;
  }
}

package dev.switchback.game.cups;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.game.play.Medal;
import dev.switchback.game.screen.Art;
import dev.switchback.game.view.CarArt;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.Assets;
import dev.switchback.vehicle.VehiclePicture;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pictures that only the cups and the garage show. */
final class CupArt {
  // White shapes, to be tinted.
  static final Sprite LOCK = Art.svg("lock", 64);
  static final Sprite UP = Art.svg("up", 20);
  static final Sprite DOWN = Art.svg("down", 20);
  static final Sprite RAYS = Art.svg("rays", 400);
  static final Sprite DISC = Art.svg("disc", 560);
  static final Sprite CROWD = Art.svg("crowd", 640);
  static final Sprite BEAM = Art.svg("beam", 200);

  static final Sprite STEP = Art.svg("step", 360);

  /**
   * The shades in a trophy's SVG. For any other metal, each is replaced by the shade at its index.
   */
  private static final List<String> GOLD = List.of("#fff8d0", "#ffd23c", "#f2a516", "#b8690c");

  private static final List<String> SILVER = List.of("#ffffff", "#dbe3f7", "#a9b5d8", "#66729e");
  private static final List<String> BRONZE = List.of("#ffe2c4", "#f0a066", "#cf7038", "#86401e");
  private static final List<String> UNWON = List.of("#7f8cdc", "#4c58ac", "#39448f", "#242c68");

  private final Map<String, Sprite> cache = new HashMap<>();
  private final Map<CarType, VehiclePicture> fronts = new EnumMap<>(CarType.class);
  private final Map<CarType, VehiclePicture> backs = new EnumMap<>(CarType.class);

  /** A cup's trophy in a metal or, with null, as a silhouette because it is still to be won. */
  Sprite trophy(Cup cup, @Nullable Medal metal) {
    return cache.computeIfAbsent(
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
    return cache.computeIfAbsent(
        round.picture(),
        name -> Sprite.decode(name, Assets.bytes("assets/ui/races/" + name + ".png"), 400));
  }

  VehiclePicture closeUp(CarType type, boolean front) {
    return (front ? fronts : backs).computeIfAbsent(type, key -> CarArt.closeUp(type, front));
  }
}

package dev.switchback.game.view;

import dev.switchback.kit.VehicleModel;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.TrafficKind;
import dev.switchback.support.Words;
import dev.switchback.vehicle.VehicleGeometry;
import dev.switchback.vehicle.VehiclePicture;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The game's one copy of each model, and its cars' portraits. Any thread may ask for them. */
public final class CarArt {
  /** Radians round from the tail. */
  private static final double FRONT_YAW = Math.toRadians(138);

  private static final double REAR_YAW = Math.toRadians(42);

  /** Radians above level from which a portrait is seen. */
  private static final double ELEVATION = 0.17;

  /** Models share their names with the cars and the traffic that they show. */
  private final Map<String, VehicleModel> models = new ConcurrentHashMap<>();

  private final Map<CarType, VehiclePicture> showroom = new ConcurrentHashMap<>();

  VehicleModel modelOf(SimCar car) {
    return model(kindOf(car));
  }

  /** The type of car, or the kind of traffic, that names a car's model. */
  public static Enum<?> kindOf(SimCar car) {
    TrafficKind kind = car.kind();
    return kind == null ? car.type : kind;
  }

  private VehicleModel model(Enum<?> kind) {
    return models.computeIfAbsent(kind.name(), name -> VehicleModel.builtIn(name).withStandIns());
  }

  /** A car from the front, for choosing it. */
  public VehiclePicture showroom(CarType type) {
    return showroom.computeIfAbsent(type, key -> portrait(key, FRONT_YAW, 105));
  }

  /** A car for the garage: large from the front, or smaller from behind. */
  public static VehiclePicture closeUp(CarType type, boolean front) {
    return front ? portrait(type, FRONT_YAW, 135) : portrait(type, REAR_YAW, 70);
  }

  private static VehiclePicture portrait(CarType type, double yaw, double pixelsPerMetre) {
    return new VehiclePicture(
        VehicleGeometry.builtIn(Words.lower(type)), 0, yaw, ELEVATION, pixelsPerMetre);
  }

  /**
   * The sprites that a drive can need, the commonest angles first. They are made as the stream is
   * read.
   */
  public Stream<Sprite> sprites(List<CarType> players, boolean traffic) {
    List<? extends Enum<?>> others = traffic ? TrafficKind.ALL : CarType.ALL;
    Deque<Iterator<Sprite>> turns = new ArrayDeque<>();
    players.forEach(type -> turns.add(model(type).sprites(true).iterator()));
    others.forEach(kind -> turns.add(model(kind).sprites(false).iterator()));
    return Stream.generate(() -> nextInTurn(turns)).takeWhile(Objects::nonNull);
  }

  /** Those of one model, as the car that the camera follows or as any other. */
  public Stream<Sprite> sprites(Enum<?> kind, boolean followed) {
    return model(kind).sprites(followed);
  }

  /** Takes from each model in turn, until all have run out. */
  private static @Nullable Sprite nextInTurn(Deque<Iterator<Sprite>> turns) {
    while (!turns.isEmpty()) {
      Iterator<Sprite> sprites = turns.remove();
      if (sprites.hasNext()) {
        turns.add(sprites);
        return sprites.next();
      }
    }
    return null;
  }
}

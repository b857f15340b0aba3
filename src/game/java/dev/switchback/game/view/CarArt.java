package dev.switchback.game.view;

import static java.util.Objects.requireNonNull;

import dev.switchback.game.vehicle.VehicleModel;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.Car;
import dev.switchback.sim.CarType;
import dev.switchback.sim.TrafficKind;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every vehicle from every angle that the game shows, each made when it is first asked for, on any
 * thread.
 */
public final class CarArt {
  /** Degrees. Mirrored, these are 17 angles. */
  private static final List<Integer> YAWS = List.of(0, 4, 8, 13, 19, 27, 38, 55, 80);

  /** How a vehicle is seen: its angle from above, and its pixels to a metre at 720p. */
  enum Pose {
    OTHER(0.13, 62),
    LEVEL(0.22, 112),
    CLIMBING(0.29, 100),
    DESCENDING(0.15, 100);
    final double elevation, detail;

    Pose(double elevation, double detail) {
      this.elevation = elevation;
      this.detail = detail;
    }
  }

  /** The wider angles are too brief for the car's pitch to be noticed. */
  private static final int PITCHED_YAWS = 5;

  private static final double SHOWROOM_YAW = Math.toRadians(138);

  private final Map<VehicleModel, Map<Pose, AtomicReferenceArray<@Nullable CarPicture>>> pictures =
      new EnumMap<>(VehicleModel.class);
  private final Map<CarType, CarPicture> showroom = new ConcurrentHashMap<>();

  public CarArt() {
    for (VehicleModel model : VehicleModel.values()) {
      Map<Pose, AtomicReferenceArray<@Nullable CarPicture>> poses = new EnumMap<>(Pose.class);
      for (Pose pose : Pose.values()) {
        poses.put(pose, new AtomicReferenceArray<>(YAWS.size()));
      }
      pictures.put(model, poses);
    }
  }

  /** Models share their names with the cars and the traffic that they show. */
  static VehicleModel modelOf(Car car) {
    TrafficKind kind = car.kind();
    return VehicleModel.valueOf(kind == null ? car.type.name() : kind.name());
  }

  /** The picture nearest to an angle in radians, from 0 up. */
  CarPicture nearest(VehicleModel model, Pose pose, double yaw) {
    double degrees = Math.toDegrees(yaw);
    int index = 0;
    while (index + 1 < yawsOf(pose == Pose.OTHER ? pose : Pose.LEVEL)
        && 2 * degrees > YAWS.get(index) + YAWS.get(index + 1)) {
      index++;
    }
    return picture(model, index < yawsOf(pose) ? pose : Pose.LEVEL, index);
  }

  private static int yawsOf(Pose pose) {
    return pose == Pose.LEVEL ? YAWS.size() : pose == Pose.OTHER ? YAWS.size() - 1 : PITCHED_YAWS;
  }

  private CarPicture picture(VehicleModel model, Pose pose, int index) {
    AtomicReferenceArray<@Nullable CarPicture> angles =
        requireNonNull(requireNonNull(pictures.get(model)).get(pose));
    if (angles.get(index) == null) {
      angles.compareAndSet(
          index,
          null,
          new CarPicture(
              model,
              Math.toRadians(YAWS.get(index)),
              pose.elevation,
              pose.detail * (model.length() > 6 ? 0.8 : 1)));
    }
    return requireNonNull(angles.get(index));
  }

  /** A car from the front, for choosing it. */
  public CarPicture showroom(CarType type) {
    return showroom.computeIfAbsent(
        type, key -> new CarPicture(VehicleModel.valueOf(key.name()), SHOWROOM_YAW, 0.17, 105));
  }

  /**
   * The sprites that a drive can need, the commonest angles first. They are made as the stream is
   * read.
   */
  public Stream<Sprite> sprites(List<CarType> players, boolean traffic) {
    List<VehicleModel> others =
        Stream.<Enum<?>>of(traffic ? TrafficKind.values() : CarType.values())
            .map(kind -> VehicleModel.valueOf(kind.name()))
            .toList();
    return IntStream.range(0, YAWS.size())
        .boxed()
        .flatMap(
            index ->
                Stream.concat(
                    players.stream()
                        .flatMap(
                            type ->
                                Stream.of(Pose.LEVEL, Pose.CLIMBING, Pose.DESCENDING)
                                    .flatMap(
                                        pose ->
                                            layers(
                                                VehicleModel.valueOf(type.name()),
                                                pose,
                                                index,
                                                false))),
                    others.stream().flatMap(model -> layers(model, Pose.OTHER, index, traffic))));
  }

  private Stream<Sprite> layers(VehicleModel model, Pose pose, int index, boolean signals) {
    return Stream.of(index)
        .filter(i -> i < yawsOf(pose))
        .map(i -> picture(model, pose, i))
        .flatMap(
            picture ->
                Stream.of(
                        picture.paint,
                        picture.trim,
                        picture.tailLights,
                        picture.leftSignal,
                        picture.rightSignal)
                    .limit(signals ? 5 : 3));
  }
}

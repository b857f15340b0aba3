package dev.switchback.game.view;

import static dev.switchback.support.Maths.lerp;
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
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every vehicle from every angle that the game shows, each made when it is first asked for, on any
 * thread.
 */
public final class CarArt {
  private static final double SHOWROOM_YAW = Math.toRadians(138);

  /**
   * The share of its detail that a car keeps at the angles of a spin. Those pictures are the
   * largest and the briefest, and in full the six cars' would crowd the scenery out of the atlas.
   */
  private static final double SPIN_DETAIL = 0.55;

  /** For each model, row after row. */
  private final Map<VehicleModel, AtomicReferenceArray<@Nullable CarPicture>>
      followed = blank(model -> Poses.FOLLOWED),
      others = blank(Poses::of),
      fronts = blank(Poses::frontOf);

  private final Map<CarType, CarPicture> showroom = new ConcurrentHashMap<>();

  private static Map<VehicleModel, AtomicReferenceArray<@Nullable CarPicture>> blank(
      Function<VehicleModel, Poses> posesOf) {
    Map<VehicleModel, AtomicReferenceArray<@Nullable CarPicture>> pictures =
        new EnumMap<>(VehicleModel.class);
    for (VehicleModel model : VehicleModel.values()) {
      Poses poses = posesOf.apply(model);
      pictures.put(model, new AtomicReferenceArray<>(poses.rows() * poses.columns()));
    }
    return pictures;
  }

  /** Models share their names with the cars and the traffic that they show. */
  static VehicleModel modelOf(Car car) {
    TrafficKind kind = car.kind();
    return VehicleModel.valueOf(kind == null ? car.type.name() : kind.name());
  }

  CarPicture picture(VehicleModel model, Poses poses, int row, int column) {
    AtomicReferenceArray<@Nullable CarPicture> pictures =
        requireNonNull(
            (poses.equals(Poses.FOLLOWED) ? followed : poses.isFront() ? fronts : others)
                .get(model));
    int index = row * poses.columns() + column;
    if (pictures.get(index) == null) {
      double yaw = poses.isFront() ? Math.PI - Poses.yaw(column) : Poses.yaw(column);
      double detail = poses.row(row).detail() * (column < Poses.TRAFFIC_COLUMNS ? 1 : SPIN_DETAIL);
      pictures.compareAndSet(
          index, null, new CarPicture(model, yaw, poses.row(row).elevation(), detail));
    }
    return requireNonNull(pictures.get(index));
  }

  /**
   * The metres of height to give a picture that stands in for another elevation. It is stretched
   * towards the next row's, so a car's outline does not jump when its picture changes.
   */
  double height(VehicleModel model, Poses poses, int row, int column, double elevation) {
    double painted = poses.row(row).elevation();
    int next = row + (elevation > painted ? 1 : -1);
    double own = picture(model, poses, row, column).height;
    if (!poses.has(next, column)) {
      return own;
    }
    double share = (elevation - painted) / (poses.row(next).elevation() - painted);
    return lerp(own, picture(model, poses, next, column).height, Math.min(1, share));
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
    List<VehicleModel> driven = modelsOf(players);
    List<VehicleModel> rest = modelsOf(traffic ? TrafficKind.ALL : CarType.ALL);
    return Stream.concat(
        Headlights.SPRITES.stream(),
        IntStream.range(0, Poses.FOLLOWED.columns())
            .boxed()
            .flatMap(
                column ->
                    Stream.concat(
                        driven.stream()
                            .flatMap(model -> layers(model, Poses.FOLLOWED, column, false)),
                        rest.stream().flatMap(model -> bothEnds(model, column, traffic)))));
  }

  private Stream<Sprite> bothEnds(VehicleModel model, int column, boolean signals) {
    return Stream.of(Poses.of(model), Poses.frontOf(model))
        .flatMap(poses -> layers(model, poses, column, signals));
  }

  private static List<VehicleModel> modelsOf(List<? extends Enum<?>> kinds) {
    return kinds.stream().map(kind -> VehicleModel.valueOf(kind.name())).toList();
  }

  private Stream<Sprite> layers(VehicleModel model, Poses poses, int column, boolean traffic) {
    return IntStream.range(0, poses.rows())
        .filter(row -> poses.has(row, column) && !(traffic && column >= Poses.TRAFFIC_COLUMNS))
        .boxed()
        .flatMap(
            row -> {
              CarPicture picture = picture(model, poses, row, column);
              return Stream.concat(
                  Stream.of(picture.paint, picture.trim, picture.tailLights),
                  traffic
                      ? Stream.of(picture.leftSignal, picture.rightSignal)
                      : row == poses.usual
                          ? Stream.of(picture.stripes, picture.body, picture.shadow)
                          : Stream.of(picture.stripes));
            });
  }
}

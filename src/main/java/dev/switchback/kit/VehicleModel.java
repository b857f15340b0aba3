package dev.switchback.kit;

import static dev.switchback.support.Maths.lerp;
import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Words;
import dev.switchback.vehicle.Bodywork;
import dev.switchback.vehicle.VehiclePicture;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of vehicle, as sprites from every angle. Each is made when it is first shown, and serves
 * every {@link Vehicle} of this model, in any colour. A model can be shared between threads.
 */
public final class VehicleModel {
  /**
   * The names of the built-in models. Comet, vixen, brute, dingo, gecko and zenith are racing cars;
   * hatchback, saloon, pickup, van, lorry and bus are traffic.
   */
  public static final List<String> BUILT_IN =
      Stream.of(Bodywork.values()).map(Words::lower).toList();

  /**
   * The share of its detail that a car keeps at the angles of a spin. Those pictures are the
   * largest and the briefest, and in full the six cars' would crowd the scenery out of the atlas.
   */
  private static final double SPIN_DETAIL = 0.55;

  /** The racing cars all stand in so many metres of road, whatever overhangs. */
  private static final double RACERS_LENGTH = 4.4;

  final Bodywork bodywork;

  /** Row after row. */
  private final AtomicReferenceArray<@Nullable VehiclePicture> fromChase,
      fromLead,
      fromBehind,
      fromAhead;

  /** Sharper pictures from behind, by column, for a vehicle that is near. */
  private final AtomicReferenceArray<@Nullable VehiclePicture> closeUps =
      new AtomicReferenceArray<>(Poses.TRAFFIC_COLUMNS);

  private final boolean hasStandIns;

  private VehicleModel(Bodywork bodywork, boolean hasStandIns) {
    this.hasStandIns = hasStandIns;
    this.bodywork = bodywork;
    fromChase = blank(Poses.FOLLOWED);
    fromLead = blank(Poses.FOLLOWED_FRONT);
    fromBehind = blank(Poses.of(bodywork));
    fromAhead = blank(Poses.frontOf(bodywork));
  }

  private static AtomicReferenceArray<@Nullable VehiclePicture> blank(Poses poses) {
    return new AtomicReferenceArray<>(poses.rows() * poses.columns());
  }

  /** One of the {@link #BUILT_IN} models. Each call makes new sprites, so keep the result. */
  public static VehicleModel builtIn(String name) {
    if (!BUILT_IN.contains(requireNonNull(name, "name").toLowerCase(Locale.ROOT))) {
      throw new BadInputException(
          "there is no vehicle model "
              + Words.quote(name)
              + "; the built-in ones are "
              + String.join(", ", BUILT_IN));
    }
    return new VehicleModel(Bodywork.valueOf(name.toUpperCase(Locale.ROOT)), false);
  }

  /**
   * A new model of the same kind, for a host that preloads its {@link #sprites} on another thread.
   * Until that thread has reached an angle, the widest one that it has reached stands in, so no
   * frame waits.
   */
  public VehicleModel withStandIns() {
    return new VehicleModel(bodywork, true);
  }

  /** The metres of road that it takes up. */
  public double length() {
    return bodywork.isRacer() ? RACERS_LENGTH : bodywork.length();
  }

  /** Metres from side to side, without its mirrors. */
  public double width() {
    return bodywork.width();
  }

  /** Metres from the road to its roof. */
  public double height() {
    return bodywork.height();
  }

  /**
   * Its sprites, for preloading, the commonest angles first. They are made as the stream is read.
   * Left out are the indicators of a racing car, and the jumps and spins of traffic.
   *
   * @param followed whether to give the sharper ones that a camera sees of the vehicle that it
   *     follows, or those of any other vehicle
   */
  public Stream<Sprite> sprites(boolean followed) {
    List<Poses> ends =
        followed ? List.of(Poses.FOLLOWED) : List.of(Poses.of(bodywork), Poses.frontOf(bodywork));
    int columns = preloadedColumns(ends.get(0));
    Stream<Sprite> usual =
        IntStream.range(0, columns * ends.size())
            .boxed()
            .flatMap(i -> column(ends.get(i % ends.size()), i / ends.size()));
    Stream<Sprite> close =
        IntStream.range(0, followed ? Poses.FOLLOWED_FRONT.columns() : closeUps.length())
            .boxed()
            .flatMap(
                column ->
                    followed
                        ? column(Poses.FOLLOWED_FRONT, column)
                        : layers(closeUp(column), false));
    return Stream.concat(
        (followed ? Exhaust.SPRITES : Headlights.SPRITES).stream(), Stream.concat(usual, close));
  }

  private Stream<Sprite> column(Poses poses, int column) {
    return IntStream.range(0, poses.rows())
        .filter(row -> poses.has(row, column))
        .boxed()
        .flatMap(row -> layers(picture(poses, row, column), row == poses.usual));
  }

  private Stream<Sprite> layers(VehiclePicture picture, boolean shownAloft) {
    return picture.listed(
        Stream.concat(
            Stream.of(picture.paint, picture.trim),
            !bodywork.isRacer()
                ? Stream.of(picture.leftSignal, picture.rightSignal)
                : shownAloft
                    ? Stream.of(picture.stripes, picture.body, picture.shadow)
                    : Stream.of(picture.stripes)));
  }

  private int preloadedColumns(Poses poses) {
    return bodywork.isRacer() ? poses.columns() : Poses.TRAFFIC_COLUMNS;
  }

  /**
   * The column to show in place of one: itself, unless it is still to be preloaded and another has
   * been.
   */
  int columnToShow(Poses poses, int wanted) {
    for (int column = wanted;
        hasStandIns && wanted < preloadedColumns(poses) && column >= 0;
        column--) {
      if (isPreloaded(poses, column)) {
        return column;
      }
    }
    return wanted;
  }

  private boolean isPreloaded(Poses poses, int column) {
    for (int row = 0; row < poses.rows(); row++) {
      VehiclePicture picture = pictures(poses).get(row * poses.columns() + column);
      if (poses.has(row, column) && (picture == null || !picture.isPreloaded())) {
        return false;
      }
    }
    return true;
  }

  private AtomicReferenceArray<@Nullable VehiclePicture> pictures(Poses poses) {
    if (poses.isFront()) {
      return poses.equals(Poses.FOLLOWED_FRONT) ? fromLead : fromAhead;
    }
    return poses.equals(Poses.FOLLOWED) ? fromChase : fromBehind;
  }

  /** The metres from the eye to its near end, as its pictures are painted. */
  double paintedDepth() {
    return VehiclePicture.depthOf(bodywork);
  }

  /** The picture for a vehicle so many metres off: a close-up if it is near, and that is ready. */
  VehiclePicture pictureAt(Poses poses, int row, int column, double range) {
    if (range - length() / 2 < Poses.CLOSE_UP_RANGE
        && poses.equals(Poses.of(bodywork))
        && row == poses.usual
        && column < closeUps.length()) {
      VehiclePicture closeUp = hasStandIns ? closeUps.get(column) : closeUp(column);
      if (closeUp != null && (closeUp.isPreloaded() || !hasStandIns)) {
        return closeUp;
      }
    }
    return picture(poses, row, column);
  }

  private VehiclePicture closeUp(int column) {
    if (closeUps.get(column) == null) {
      Poses poses = Poses.of(bodywork);
      double elevation = poses.row(poses.usual).elevation();
      closeUps.compareAndSet(
          column,
          null,
          new VehiclePicture(bodywork, Poses.yaw(column), elevation, Poses.CLOSE_UP_DETAIL));
    }
    return requireNonNull(closeUps.get(column));
  }

  VehiclePicture picture(Poses poses, int row, int column) {
    AtomicReferenceArray<@Nullable VehiclePicture> pictures = pictures(poses);
    int index = row * poses.columns() + column;
    if (pictures.get(index) == null) {
      double yaw = poses.isFront() ? Math.PI - Poses.yaw(column) : Poses.yaw(column);
      double detail = poses.row(row).detail() * (column < Poses.TRAFFIC_COLUMNS ? 1 : SPIN_DETAIL);
      pictures.compareAndSet(
          index, null, new VehiclePicture(bodywork, yaw, poses.row(row).elevation(), detail));
    }
    return requireNonNull(pictures.get(index));
  }

  /**
   * The metres of height to give a picture that stands in for another elevation. It is stretched
   * towards the next row's, so a car's outline does not jump when its picture changes.
   */
  double pictureHeight(Poses poses, int row, int column, double elevation) {
    double painted = poses.row(row).elevation();
    int next = row + (elevation > painted ? 1 : -1);
    double own = picture(poses, row, column).height;
    if (!poses.has(next, column)) {
      return own;
    }
    double share = (elevation - painted) / (poses.row(next).elevation() - painted);
    return lerp(own, picture(poses, next, column).height, Math.min(1, share));
  }
}

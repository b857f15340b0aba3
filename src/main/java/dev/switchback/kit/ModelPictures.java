package dev.switchback.kit;

import static dev.switchback.support.Maths.lerp;
import static java.util.Objects.requireNonNull;

import dev.switchback.scene.Sprite;
import dev.switchback.vehicle.VehiclePicture;
import dev.switchback.vehicle.VehicleSize;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model's pictures in one phase of its motion, for each of the {@link Poses}. */
final class ModelPictures {
  /**
   * Makes the picture from a yaw and an elevation in radians, with a detail in pixels to a metre.
   */
  interface Painter {
    VehiclePicture paint(double yaw, double elevation, double detail);
  }

  /** What a model is for, which says which of its layers are worth preloading. */
  enum Use {
    RACER,
    TRAFFIC,
    ANY
  }

  /**
   * The share of its detail that a car keeps at the angles of a spin. Those pictures are the
   * largest and the briefest, and in full the six cars' would crowd the scenery out of the atlas.
   */
  private static final double SPIN_DETAIL = 0.55;

  private final VehicleSize size;
  private final Use use;
  private final Painter painter;

  /** One table for each set of poses, stored row after row. */
  private final AtomicReferenceArray<@Nullable VehiclePicture> followedRear,
      followedFront,
      otherRear,
      otherFront;

  /** Sharper pictures from behind, by column, for a vehicle that is near. */
  private final AtomicReferenceArray<@Nullable VehiclePicture> closeUps =
      new AtomicReferenceArray<>(Poses.TRAFFIC_COLUMNS);

  private final boolean hasStandIns;

  ModelPictures(VehicleSize size, Use use, Painter painter, boolean hasStandIns) {
    this.size = size;
    this.use = use;
    this.painter = painter;
    this.hasStandIns = hasStandIns;
    followedRear = blank(Poses.FOLLOWED);
    followedFront = blank(Poses.FOLLOWED_FRONT);
    otherRear = blank(Poses.of(size));
    otherFront = blank(Poses.frontOf(size));
  }

  /** The same, with none of them made yet. */
  ModelPictures withStandIns() {
    return new ModelPictures(size, use, painter, true);
  }

  private static AtomicReferenceArray<@Nullable VehiclePicture> blank(Poses poses) {
    return new AtomicReferenceArray<>(poses.rows() * poses.columns());
  }

  Stream<Sprite> sprites(boolean followed) {
    List<Poses> ends =
        followed ? List.of(Poses.FOLLOWED) : List.of(Poses.of(size), Poses.frontOf(size));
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
    List<Sprite> layers = new ArrayList<>();
    if (!size.isTwoWheeler()) {
      layers.add(picture.paint);
    }
    layers.add(picture.trim);
    if (use != Use.TRAFFIC) {
      layers.add(picture.stripes);
    }
    if (size.isTwoWheeler() || (shownAloft && use != Use.TRAFFIC)) {
      layers.addAll(List.of(picture.body, picture.shadow));
    }
    if (use != Use.RACER) {
      layers.addAll(List.of(picture.leftSignal, picture.rightSignal));
    }
    return picture.listed(layers.stream());
  }

  private int preloadedColumns(Poses poses) {
    return use == Use.TRAFFIC ? Poses.TRAFFIC_COLUMNS : poses.columns();
  }

  /**
   * The wanted column or, while that is waiting to be preloaded, the nearest narrower one that is
   * ready.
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
      return poses.equals(Poses.FOLLOWED_FRONT) ? followedFront : otherFront;
    }
    return poses.equals(Poses.FOLLOWED) ? followedRear : otherRear;
  }

  /**
   * The picture for a vehicle whose near end is {@code range} metres off: a close-up, if it is near
   * and ready.
   */
  VehiclePicture pictureAt(Poses poses, int row, int column, double range) {
    if (range < Poses.CLOSE_UP_RANGE
        && poses.equals(Poses.of(size))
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
      Poses poses = Poses.of(size);
      double elevation = poses.row(poses.usual).elevation();
      closeUps.compareAndSet(
          column, null, painter.paint(Poses.yaw(column), elevation, Poses.CLOSE_UP_DETAIL));
    }
    return requireNonNull(closeUps.get(column));
  }

  VehiclePicture picture(Poses poses, int row, int column) {
    AtomicReferenceArray<@Nullable VehiclePicture> pictures = pictures(poses);
    int index = row * poses.columns() + column;
    if (pictures.get(index) == null) {
      double yaw = poses.isFront() ? Math.PI - Poses.yaw(column) : Poses.yaw(column);
      double detail = poses.row(row).detail() * (column < Poses.TRAFFIC_COLUMNS ? 1 : SPIN_DETAIL);
      pictures.compareAndSet(index, null, painter.paint(yaw, poses.row(row).elevation(), detail));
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

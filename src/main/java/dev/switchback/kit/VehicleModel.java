package dev.switchback.kit;

import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.kit.ModelPictures.Use;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Check;
import dev.switchback.support.InputFile;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;
import dev.switchback.vehicle.VehicleGeometry;
import dev.switchback.vehicle.VehiclePicture;
import dev.switchback.vehicle.VehicleSize;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A kind of vehicle, as sprites from every angle. Each is made when it is first shown, and serves
 * every {@link Vehicle} of this model, in any colour. A model can be shared between threads.
 *
 * @since 1.1.0
 */
public final class VehicleModel {
  /**
   * The names of the built-in models. Comet, vixen, brute, dingo, gecko and zenith are racing cars;
   * hatchback, saloon, pickup, van, lorry and bus are traffic; motorbike and cyclist, since 1.2.0,
   * have two wheels and a rider.
   */
  public static final List<String> BUILT_IN = VehicleGeometry.NAMES;

  /** The racing cars all stand in this many metres of road, whatever overhangs. */
  private static final double RACERS_LENGTH = 4.4;

  /** A two-wheeler is followed more closely than a car, so it is painted this much sharper. */
  private static final double TWO_WHEELER_DETAIL = 1.6;

  private static final int LARGEST_FILE_MB = 1;

  final VehicleSize size;

  private final Use use;

  /** One for each phase of its motion. */
  private final List<ModelPictures> phases;

  /** The metres of road in which it goes through its phases. */
  private final double cycleLength;

  private VehicleModel(VehicleSize size, Use use, List<ModelPictures> phases, double cycleLength) {
    this.size = size;
    this.use = use;
    this.phases = phases;
    this.cycleLength = cycleLength;
  }

  /**
   * One of the {@link #BUILT_IN} models. Each call makes new sprites, so keep the result.
   *
   * @throws BadInputException if there is none of that name
   */
  public static VehicleModel builtIn(String name) {
    String lower = requireNonNull(name, "name").toLowerCase(Locale.ROOT);
    if (!BUILT_IN.contains(lower)) {
      throw new BadInputException(
          "there is no vehicle model "
              + Words.quote(name)
              + "; the built-in ones are "
              + String.join(", ", BUILT_IN));
    }
    Use use =
        VehicleGeometry.RACERS.contains(lower)
            ? Use.RACER
            : VehicleGeometry.TRAFFIC.contains(lower) ? Use.TRAFFIC : Use.ANY;
    return painted(VehicleGeometry.builtIn(lower), use);
  }

  /**
   * Reads a model file of up to 1 MB, in the format that assets/vehicles/README.md describes.
   *
   * @throws BadInputException if it cannot be read or has a mistake, whose line is named
   * @since 1.2.0
   */
  public static VehicleModel load(Path file) {
    String text = InputFile.text(requireNonNull(file, "file"), LARGEST_FILE_MB);
    return painted(VehicleGeometry.read(file.toString(), text), Use.ANY);
  }

  /**
   * As {@link #load}, from the text of a model file, such as one in your jar.
   *
   * @throws BadInputException if it has a mistake, or more than 1,048,576 characters
   * @since 1.2.0
   */
  public static VehicleModel parse(String text) {
    int length = requireNonNull(text, "text").length();
    Check.range("the length of a model's text", length, 0, LARGEST_FILE_MB * InputFile.MEGABYTE);
    return painted(VehicleGeometry.read("the model", text), Use.ANY);
  }

  private static VehicleModel painted(VehicleGeometry bodywork, Use use) {
    VehicleSize size = bodywork.size();
    double sharper = size.isTwoWheeler() ? TWO_WHEELER_DETAIL : 1;
    List<ModelPictures> phases =
        IntStream.range(0, bodywork.phases())
            .mapToObj(
                phase ->
                    new ModelPictures(
                        size,
                        use,
                        (yaw, elevation, detail) ->
                            new VehiclePicture(bodywork, phase, yaw, elevation, detail * sharper),
                        false))
            .toList();
    return new VehicleModel(size, use, phases, bodywork.cycleLength());
  }

  /**
   * Makes a model from sprites of your own. The one for the nearest angle is shown, and its mirror
   * image serves for the other side. Each is drawn as high as the vehicle, stands on the middle of
   * its bottom edge, and is multiplied by the vehicle's colour. Its {@link Sprite#lights} serve as
   * the lamps. A shadow is laid under it, so draw none.
   *
   * @param length metres, from 0.3 to 14
   * @param width metres, from 0.3 to 4
   * @param height metres, from 0.3 to 5
   * @param views one or more, by the radians through which the vehicle is turned to the right: from
   *     0, which shows its tail, to pi, which shows its nose
   * @throws BadInputException if a figure is out of range, or there are no views
   * @since 1.2.0
   */
  public static VehicleModel of(
      double length, double width, double height, Map<Double, Sprite> views) {
    VehicleSize size = new VehicleSize(length, width, height);
    if (requireNonNull(views, "views").isEmpty()) {
      throw new BadInputException("a vehicle model needs a sprite for at least one angle");
    }
    SortedMap<Double, Sprite> sorted = new TreeMap<>(views);
    sorted.forEach(
        (angle, sprite) -> {
          Check.range("the angle of a vehicle's sprite", angle, 0, Math.PI);
          requireNonNull(sprite, "a vehicle's sprite");
        });
    ModelPictures.Painter nearest =
        (yaw, elevation, detail) -> {
          Map.Entry<Double, Sprite> view =
              Collections.min(
                  sorted.entrySet(),
                  Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - yaw)));
          return new VehiclePicture(size, view.getKey(), view.getValue());
        };
    return new VehicleModel(
        size, Use.ANY, List.of(new ModelPictures(size, Use.ANY, nearest, false)), 1);
  }

  /**
   * A new model of the same kind, for a host that preloads its {@link #sprites} on another thread.
   * Until that thread has reached an angle, the widest one that it has reached stands in, so no
   * frame waits.
   *
   * @since 1.2.0
   */
  public VehicleModel withStandIns() {
    return new VehicleModel(
        size, use, phases.stream().map(ModelPictures::withStandIns).toList(), cycleLength);
  }

  /** The metres of road that it takes up. */
  public double length() {
    return use == Use.RACER ? RACERS_LENGTH : size.length();
  }

  /** Metres from side to side, without its mirrors. */
  public double width() {
    return size.width();
  }

  /** Metres from the road to its roof. */
  public double height() {
    return size.height();
  }

  /**
   * Its sprites, for preloading, the commonest angles first. They are made as the stream is read.
   * Left out are the indicators of a racing car, and the jumps and spins of traffic.
   *
   * @param followed whether to give the sharper ones that a camera sees of the vehicle that it
   *     follows, or those of any other vehicle
   */
  public Stream<Sprite> sprites(boolean followed) {
    // Flattening would make all of a phase's pictures as soon as the first is read.
    return phases.stream()
        .map(phase -> phase.sprites(followed))
        .reduce(Stream::concat)
        .orElseThrow();
  }

  /** Its pictures at a distance. A mirror image swaps the legs, so it is half a cycle on. */
  ModelPictures picturesAt(double distance, boolean mirrored) {
    double turns = distance / cycleLength + (mirrored ? 0.5 : 0);
    return phases.get((int) (Maths.wrap(turns, 1) * phases.size()) % phases.size());
  }

  /** The metres from the eye to its near end, as its pictures are painted. */
  double paintedDepth() {
    return VehiclePicture.depthOf(size);
  }
}

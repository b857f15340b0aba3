package dev.switchback.vehicle;

import dev.switchback.support.Assets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A vehicle that can be painted, as its model file describes it. Any thread may use it. */
public final class VehicleGeometry {
  public static final List<String> RACERS =
      List.of("comet", "vixen", "brute", "dingo", "gecko", "zenith");
  public static final List<String> TRAFFIC =
      List.of("hatchback", "saloon", "pickup", "van", "lorry", "bus");

  /** The names of the files in assets/vehicles. */
  public static final List<String> NAMES =
      Stream.of(RACERS, TRAFFIC, List.of("motorbike", "cyclist")).flatMap(List::stream).toList();

  private static final Map<String, Lazy<VehicleGeometry>> BUILT_IN =
      NAMES.stream()
          .collect(
              Collectors.toUnmodifiableMap(name -> name, name -> new Lazy<>(() -> open(name))));

  /** What its pictures are cached under. */
  final String key;

  private final ModelReader reader;
  private final Lazy<List<Mesh>> meshes;

  private VehicleGeometry(String key, ModelReader reader) {
    this.key = key;
    this.reader = reader;
    meshes = new Lazy<>(reader::build);
  }

  /** One of the {@link #NAMES}. Its mesh is built once, when it is first painted. */
  public static VehicleGeometry builtIn(String name) {
    return Objects.requireNonNull(BUILT_IN.get(name), name).get();
  }

  private static VehicleGeometry open(String name) {
    return new VehicleGeometry(
        name, new ModelReader(name, Assets.text("assets/vehicles/" + name + ".txt")));
  }

  /** Reads a user's model and builds it at once, so that any mistake is reported here. */
  public static VehicleGeometry read(String name, String text) {
    VehicleGeometry bodywork = new VehicleGeometry(text, new ModelReader(name, text));
    bodywork.mesh(0);
    return bodywork;
  }

  public VehicleSize size() {
    return reader.size;
  }

  /** How many phases its cycle of motion has; 1 if it has no moving parts. */
  public int phases() {
    return reader.phases;
  }

  /** The metres of road in which it goes through all its phases. */
  public double cycleLength() {
    return reader.cycleLength;
  }

  /** Its right half in a phase; the index wraps round. */
  Mesh mesh(int phase) {
    return meshes.get().get(phase % phases());
  }

  /** A value that is made on first use, and then never changes. */
  private static final class Lazy<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    Lazy(Supplier<T> maker) {
      this.maker = maker;
    }

    synchronized T get() {
      if (value == null) {
        value = maker.get();
      }
      return value;
    }
  }
}

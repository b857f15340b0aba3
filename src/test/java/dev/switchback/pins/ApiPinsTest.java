package dev.switchback.pins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.road.Road;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that was written against the exported classes still compiles, links and runs. */
class ApiPinsTest {
  /** Prints the listing, which a release checks in as {@code api.txt}. */
  public static void main(String[] args) throws Exception {
    ApiListing.ofModule(Road.class).forEach(System.out::println);
  }

  private static List<String> lost(Collection<String> released, Collection<String> now) {
    return released.stream().filter(fact -> !now.contains(fact)).toList();
  }

  @ParameterizedTest
  @CsvSource({"api.txt", "../../v2/pins/api.txt", "../../v3/pins/api.txt"})
  void allThatWasReleasedStillHolds(String listing) throws Exception {
    assertThat(lost(PinTable.lines(listing), ApiListing.ofModule(Road.class)))
        .as("what was released and no longer holds")
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Light, 'is an enum of only [RED, GREEN]'",
    "Shape, has only the abstract methods [area()]",
    "Brush, can be extended",
    "Brush, public static int LAYERS = 3",
    "Brush, lets users set size",
    "Brush, public new()",
    "Brush, public void paint(int)",
    "Brush, public void save()",
    "Brush, public java.util.List<String> names()",
    "Brush, is a Cloneable"
  })
  void theListingSeesEachKindOfBreak(String type, String fact) throws ClassNotFoundException {
    assertThat(lost(facts("Released", type), facts("Broken", type))).contains(fact);
  }

  @ParameterizedTest
  @CsvSource({"Light", "Shape", "Brush"})
  void theListingAllowsAdditions(String type) throws ClassNotFoundException {
    assertThat(facts("Grown", type))
        .containsAll(facts("Released", type))
        .hasSizeGreaterThan(facts("Released", type).size());
  }

  /** A sample type's facts, in words that do not tell which version they are of. */
  private static List<String> facts(String version, String type) throws ClassNotFoundException {
    return ApiListing.ofType(
            Class.forName(ApiPinsTest.class.getName() + "$" + version + "$" + type))
        .stream()
        .map(fact -> fact.substring(fact.indexOf(": ") + 2).replace("$" + version, ""))
        .toList();
  }

  interface Released {
    enum Light {
      RED,
      GREEN
    }

    interface Shape {
      double area();
    }

    class Brush implements Cloneable {
      public static final int LAYERS = 3;
      public int size;

      public void paint(int colour) {}

      public void save() {}

      public List<String> names() {
        return List.of();
      }
    }
  }

  interface Broken {
    enum Light {
      RED,
      GREEN,
      AMBER
    }

    interface Shape {
      double area();

      double perimeter();
    }

    final class Brush {
      public static final int LAYERS = 4;
      public final int size;

      public Brush(int size) {
        this.size = size;
      }

      public void paint(long colour) {}

      public void save() throws IOException {}

      public List<Integer> names() {
        return List.of();
      }
    }
  }

  interface Grown {
    enum Light {
      RED,
      GREEN;

      public boolean stops() {
        return this == RED;
      }
    }

    interface Shape {
      double area();

      default boolean isEmpty() {
        return area() == 0;
      }
    }

    class Brush extends Released.Brush {
      public void paint(int colour, int coats) {}
    }
  }
}

package dev.switchback.road.io;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A recipe's method and the keys that it sets, with the defaults behind them. */
record Values(Method method, Map<String, Object> given) {
  static final Values TOUR =
      new Values(
          Method.ENDLESS,
          Map.of("landscapes", true, "passes", true, "forks", true, "two_way", true));

  static final Values GRAND = TOUR.with("grand", true);

  Values with(String name, Object value) {
    Map<String, Object> changed = new HashMap<>(given);
    changed.put(name, Key.named(name, method).accept(value));
    return new Values(method, Map.copyOf(changed));
  }

  boolean has(String name) {
    return given.containsKey(name);
  }

  private Object get(String name) {
    return requireNonNull(
        has(name) ? given.get(name) : Key.named(name, method).defaultValue(), name);
  }

  long seed() {
    return has("seed") ? (Long) get("seed") : 0;
  }

  long trafficSeed() {
    return has("traffic_seed") ? (Long) get("traffic_seed") : seed();
  }

  double number(String name) {
    return (Double) get(name);
  }

  int whole(String name) {
    return (int) number(name);
  }

  double item(String name, int index) {
    return (Double) ((List<?>) get(name)).get(index);
  }

  List<RecipePiece> pieces() {
    return ((List<?>) get("pieces")).stream().map(RecipePiece.class::cast).toList();
  }

  boolean flag(String name) {
    return (Boolean) get(name);
  }

  String text(String name) {
    return (String) get(name);
  }
}

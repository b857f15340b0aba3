package dev.switchback.game.input;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A table with a row for each action, and two keys or pad controls in each row. Immutable. */
public record BindingTable<T>(Map<Action, List<T>> rows) {
  public static final int COLUMNS = 2;

  public T get(int column, Action action) {
    return row(action).get(column);
  }

  public List<T> row(Action action) {
    return requireNonNull(rows.get(action));
  }

  /** Sets a cell. If another cell held that value, the two swap, so that no cell is ever empty. */
  BindingTable<T> with(int column, Action action, T chosen) {
    T old = get(column, action);
    return new BindingTable<>(
        rows.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey,
                    row ->
                        row.getValue().stream()
                            .map(
                                cell ->
                                    cell.equals(old) ? chosen : cell.equals(chosen) ? old : cell)
                            .toList())));
  }
}

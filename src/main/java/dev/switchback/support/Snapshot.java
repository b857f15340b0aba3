package dev.switchback.support;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * The state of some {@link Rewindable} objects at one moment, to be put back into the same objects.
 * It finds their fields by reflection, so a new field cannot be forgotten. It follows references to
 * other rewindable objects, to lists and to arrays. Anything else is taken never to change.
 *
 * <p>Once it has grown to fit, it allocates nothing.
 */
public final class Snapshot {
  private static final int FIRST_CAPACITY = 256;

  /** All that has state, in the order of saving. */
  private final ArrayList<Object> objects = new ArrayList<>(FIRST_CAPACITY);

  private final ArrayList<@Nullable Object> references = new ArrayList<>(FIRST_CAPACITY);
  private long[] numbers = new long[FIRST_CAPACITY];
  private int numberCount;

  /** How far {@link #restore} has got among the references. */
  private int nextReference;

  /** How far {@link #restore} has got among the numbers. */
  private int nextNumber;

  private final Set<Object> seen;

  /** Makes an empty one. */
  public Snapshot() {
    seen = Collections.newSetFromMap(new IdentityHashMap<>(FIRST_CAPACITY));
  }

  /**
   * Makes an empty one with as much room as another has used. The two share a scratch set, so they
   * must be used on the same thread.
   */
  public Snapshot(Snapshot like) {
    seen = like.seen;
    numbers = new long[like.numbers.length];
    objects.ensureCapacity(2 * like.objects.size());
    references.ensureCapacity(2 * like.references.size());
  }

  /** Saves all that can be reached from an object, replacing what was saved before. */
  public Snapshot save(Object root) {
    objects.clear();
    references.clear();
    numberCount = 0;
    seen.clear();
    visit(root);
    try {
      // The list grows as more is found.
      for (int i = 0; i < objects.size(); i++) {
        saveOne(objects.get(i));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return this;
  }

  /** Puts back what was saved. It can be done any number of times. */
  public void restore() {
    nextReference = 0;
    nextNumber = 0;
    try {
      for (int i = 0; i < objects.size(); i++) {
        restoreOne(objects.get(i));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** How many numbers and references it holds. */
  public int size() {
    return numberCount + references.size();
  }

  private void visit(@Nullable Object object) {
    if (object != null && hasState(object) && seen.add(object)) {
      objects.add(object);
    }
  }

  private static boolean hasState(Object object) {
    return object.getClass().isArray()
        || object instanceof List
        || object instanceof AtomicLongArray
        || !StateLayout.of(object.getClass()).isEmpty();
  }

  private void saveOne(Object object) throws IllegalAccessException {
    if (object instanceof double[] values) {
      for (double value : values) {
        put(Double.doubleToRawLongBits(value));
      }
    } else if (object instanceof int[] values) {
      for (int value : values) {
        put(value);
      }
    } else if (object instanceof AtomicLongArray values) {
      for (int i = 0; i < values.length(); i++) {
        put(values.get(i));
      }
    } else if (object instanceof Object[] items) {
      for (Object item : items) {
        putReference(item);
      }
    } else if (object instanceof List<?> items) {
      put(items.size());
      for (int i = 0; i < items.size(); i++) {
        putReference(items.get(i));
      }
    } else if (object.getClass().isArray()) {
      throw new IllegalStateException(
          "a snapshot cannot hold a " + object.getClass().getTypeName());
    } else {
      saveFields(object);
    }
  }

  private void saveFields(Object object) throws IllegalAccessException {
    StateLayout layout = StateLayout.of(object.getClass());
    for (Field field : layout.numbers) {
      put(StateLayout.read(field, object));
    }
    for (Field field : layout.mutableReferences) {
      putReference(field.get(object));
    }
    for (Field field : layout.finalReferences) {
      visit(field.get(object));
    }
  }

  private void put(long number) {
    if (numberCount == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numberCount);
    }
    numbers[numberCount++] = number;
  }

  private void putReference(@Nullable Object target) {
    references.add(target);
    visit(target);
  }

  private void restoreOne(Object object) throws IllegalAccessException {
    if (object instanceof double[] values) {
      for (int i = 0; i < values.length; i++) {
        values[i] = Double.longBitsToDouble(numbers[nextNumber++]);
      }
    } else if (object instanceof int[] values) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (int) numbers[nextNumber++];
      }
    } else if (object instanceof AtomicLongArray values) {
      for (int i = 0; i < values.length(); i++) {
        values.set(i, numbers[nextNumber++]);
      }
    } else if (object instanceof Object[] items) {
      for (int i = 0; i < items.length; i++) {
        items[i] = references.get(nextReference++);
      }
    } else if (object instanceof List<?> items) {
      restoreList(items);
    } else {
      StateLayout layout = StateLayout.of(object.getClass());
      for (Field field : layout.numbers) {
        StateLayout.write(field, object, numbers[nextNumber++]);
      }
      for (Field field : layout.mutableReferences) {
        field.set(object, references.get(nextReference++));
      }
    }
  }

  /** Any list but an {@code ArrayList} is taken to be unmodifiable. */
  @SuppressWarnings("unchecked") // It gets back only what it held.
  private void restoreList(List<?> list) {
    int size = (int) numbers[nextNumber++];
    if (list instanceof ArrayList) {
      list.clear();
      for (int i = 0; i < size; i++) {
        ((List<@Nullable Object>) list).add(references.get(nextReference + i));
      }
    }
    nextReference += size;
  }
}

package dev.switchback.support;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The fields of a class that a {@link Snapshot} needs. It has none unless it is rewindable. */
final class StateLayout {
  private static final ClassValue<StateLayout> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected StateLayout computeValue(Class<?> type) {
          return new StateLayout(type);
        }
      };

  /** The primitive fields that can change. */
  final Field[] numbers;

  /** The references that can change. */
  final Field[] mutableReferences;

  /** The final references, whose targets may still have state of their own. */
  final Field[] finalReferences;

  private StateLayout(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; isRewindable(owner); owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
          field.setAccessible(true);
          fields.add(field);
        }
      }
    }
    numbers = select(fields, field -> field.getType().isPrimitive() && !isFinal(field));
    mutableReferences = select(fields, field -> !field.getType().isPrimitive() && !isFinal(field));
    finalReferences = select(fields, field -> !field.getType().isPrimitive() && isFinal(field));
  }

  static StateLayout of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  boolean isEmpty() {
    return numbers.length + mutableReferences.length + finalReferences.length == 0;
  }

  /** Enums and lambdas never change, and a nested class goes with the class that holds it. */
  private static boolean isRewindable(Class<?> type) {
    return !type.isArray()
        && !type.isEnum()
        && !type.isHidden()
        && (type.getNestHost().isAnnotationPresent(Rewindable.class)
            || type.getPackage().isAnnotationPresent(Rewindable.class));
  }

  private static boolean isFinal(Field field) {
    return Modifier.isFinal(field.getModifiers());
  }

  private static Field[] select(List<Field> fields, Predicate<Field> wanted) {
    return fields.stream().filter(wanted).toArray(Field[]::new);
  }

  /** A primitive field's value, to the last bit. */
  static long read(Field field, Object owner) throws IllegalAccessException {
    Class<?> type = field.getType();
    if (type == double.class || type == float.class) {
      return Double.doubleToRawLongBits(field.getDouble(owner));
    }
    return type != boolean.class ? field.getLong(owner) : field.getBoolean(owner) ? 1 : 0;
  }

  /** Sets a primitive field to what {@link #read} gave. */
  static void write(Field field, Object owner, long bits) throws IllegalAccessException {
    Class<?> type = field.getType();
    if (type == double.class) {
      field.setDouble(owner, Double.longBitsToDouble(bits));
    } else if (type == float.class) {
      field.setFloat(owner, (float) Double.longBitsToDouble(bits));
    } else if (type == boolean.class) {
      field.setBoolean(owner, bits != 0);
    } else if (type == long.class) {
      field.setLong(owner, bits);
    } else {
      field.setInt(owner, (int) bits);
    }
  }
}

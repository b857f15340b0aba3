package dev.switchback.pins;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An API as lines, each a fact on which a user's program may rest. A compatible change only adds
 * lines. What may not grow, such as an enum's constants, is therefore all on one line.
 */
final class ApiListing {
  private static final String PREFIX = "dev.switchback.";

  private final Set<String> exported;
  private final SortedSet<String> facts = new TreeSet<>();

  private ApiListing(Set<String> exported) {
    this.exported = exported;
  }

  /** Lists all that is exported by the module that holds a class. */
  static SortedSet<String> ofModule(Class<?> member)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path classes = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleReference module = ModuleFinder.of(classes).findAll().iterator().next();
    ApiListing listing =
        new ApiListing(
            module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(toSet()));
    listing.exported.forEach(
        name -> listing.facts.add("module " + module.descriptor().name() + " exports " + name));
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      for (String file : files.filter(name -> name.matches("[^-]+/[^-]+\\.class")).toList()) {
        String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
        if (listing.exported.contains(name.substring(0, name.lastIndexOf('.')))) {
          Class<?> type = Class.forName(name, false, member.getClassLoader());
          if (listing.isVisible(type)) {
            listing.describe(type);
          }
        }
      }
    }
    return listing.facts;
  }

  static SortedSet<String> ofType(Class<?> type) {
    ApiListing listing = new ApiListing(Set.of(type.getPackageName()));
    listing.describe(type);
    return listing.facts;
  }

  private boolean isVisible(Class<?> type) {
    return isOpen(type.getModifiers())
        && (!isOurs(type) || exported.contains(type.getPackageName()))
        && (type.getDeclaringClass() == null || isVisible(type.getDeclaringClass()));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith(PREFIX);
  }

  private static boolean isOpen(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private void describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(kind(type));
    boolean extensible = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
    if (extensible) {
      lines.add("can be extended");
    }
    if (type.isInterface() || Modifier.isAbstract(type.getModifiers())) {
      lines.add("has only the abstract methods " + abstractMethods(type));
    } else {
      lines.add("is concrete");
    }
    lineage(type)
        .skip(1)
        .filter(parent -> parent != Object.class && isVisible(parent))
        // What the JDK's own types extend differs between its versions.
        .filter(parent -> lineage(type).anyMatch(child -> isOurs(child) && isChild(child, parent)))
        .forEach(parent -> lines.add("is a " + name(parent)));
    for (Member member : members(type)) {
      boolean changeable =
          !Modifier.isFinal(member.getModifiers())
              && (member instanceof Field || (member instanceof Method && extensible))
              && !Modifier.isStatic(member.getModifiers());
      lines.add(signature(member));
      if (changeable) {
        lines.add(
            (member instanceof Field ? "lets users set " : "lets users override ") + brief(member));
      }
    }
    lines.forEach(line -> facts.add(name(type) + ": " + line));
  }

  private static String kind(Class<?> type) {
    if (type.isEnum()) {
      return "is an enum of only "
          + Stream.of(type.getEnumConstants()).map(value -> ((Enum<?>) value).name()).toList();
    }
    if (type.isRecord()) {
      return "is a record of only "
          + Stream.of(type.getRecordComponents()).map(part -> part.getName()).toList();
    }
    return (type.isInterface() ? "is an interface" : "is a class")
        + (type.getTypeParameters().length > 0 ? " over " + List.of(type.getTypeParameters()) : "");
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(ApiListing::brief)
        .distinct()
        .sorted()
        .toList();
  }

  private static Stream<Class<?>> parents(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
  }

  private static boolean isChild(Class<?> child, Class<?> parent) {
    return parents(child).anyMatch(parent::equals);
  }

  /** A type, and then all that it inherits from. */
  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(Stream.of(type), parents(type).flatMap(ApiListing::lineage));
  }

  /** Inherited members count too, so that one may move up to a supertype. */
  private static List<Member> members(Class<?> type) {
    return Stream.<Member>concat(
            Stream.of(type.getDeclaredConstructors()),
            lineage(type)
                .filter(ApiListing::isOurs)
                .flatMap(
                    owner ->
                        Stream.<Member>concat(
                            Stream.of(owner.getDeclaredFields()),
                            Stream.of(owner.getDeclaredMethods()))))
        .filter(member -> isOpen(member.getModifiers()) && !member.isSynthetic())
        .toList();
  }

  private static String signature(Member member) {
    String modifiers =
        Modifier.toString(
            member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC));
    if (member instanceof Field field) {
      return modifiers + " " + name(field.getGenericType()) + " " + field.getName() + value(field);
    }
    Type[] thrown = ((Executable) member).getGenericExceptionTypes();
    return modifiers
        + (member instanceof Method method ? " " + name(method.getGenericReturnType()) : "")
        + " "
        + brief(member)
        + (thrown.length > 0 ? " throws " + names(thrown) : "");
  }

  /** A constant is copied into the programs that use it, so its value is part of the API. */
  private static String value(Field field) {
    boolean constant =
        Modifier.isStatic(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class);
    try {
      return constant ? " = " + field.get(null) : "";
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }

  private static String brief(Member member) {
    if (!(member instanceof Executable code)) {
      return member.getName();
    }
    String parameters = names(code.getGenericParameterTypes());
    return (code instanceof Constructor ? "new" : code.getName())
        + "("
        + (code.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
        + ")";
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(ApiListing::name).collect(joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replace(PREFIX, "").replaceAll("java\\.lang\\.(?=[A-Z])", "");
  }
}

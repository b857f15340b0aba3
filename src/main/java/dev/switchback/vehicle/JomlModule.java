package dev.switchback.vehicle;

/**
 * Lets this module read JOML. The descriptor cannot require it: JOML's own names an incubating
 * module, and javac would warn of that, with no way to quiet it, in the build of every modular
 * host.
 */
final class JomlModule {
  private JomlModule() {}

  static void read() {
    try {
      // A class literal would need the very access that is being asked for.
      JomlModule.class.getModule().addReads(Class.forName("org.joml.Vector3d").getModule());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "vehicles are painted with JOML, which is missing; put org.joml:joml on the class path,"
              + " or on the module path with --add-modules org.joml",
          e);
    }
  }
}

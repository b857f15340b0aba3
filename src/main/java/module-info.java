/**
 * A pseudo-3D road engine. Make a {@code Road}, dress it as a {@code Scene}, project it to a {@code
 * Frame}, and draw that with a {@code GlRenderer} or a {@code CpuRenderer}.
 */
@SuppressWarnings("requires-automatic") // JTS and tomlj have stable names but no descriptors.
module dev.switchback {
  requires transitive org.jspecify;
  requires com.google.gson;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.locationtech.jts;
  requires org.lwjgl.nanovg;
  requires org.lwjgl.opengl;
  requires org.lwjgl.stb;
  requires org.tomlj;

  exports dev.switchback;
  exports dev.switchback.cpu;
  exports dev.switchback.drive;
  exports dev.switchback.gl;
  exports dev.switchback.kit;
  exports dev.switchback.projection;
  exports dev.switchback.road;
  exports dev.switchback.road.io;
  exports dev.switchback.scene;

  uses dev.switchback.support.PaintCache;
}

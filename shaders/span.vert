#version 330 core
// A full-width strip of the frame, made from the vertex number alone.

uniform vec4 span; // frame width, frame height, first row, last row

out vec2 pixel;

void main() {
  pixel = vec2(float(gl_VertexID & 1) * span.x, (gl_VertexID & 2) == 0 ? span.z : span.w);
  gl_Position = vec4(2.0 * pixel.x / span.x - 1.0, 1.0 - 2.0 * pixel.y / span.y, 0.0, 1.0);
}

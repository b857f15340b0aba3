#version 330 core

noperspective in vec3 pixel;
flat in vec3 first;  // the horizon's colour
flat in vec3 second; // the zenith's colour
flat in vec3 third;  // the zenith's row, 1 / rows from there to the horizon
out vec4 colour;

void main() {
  float low = clamp((pixel.y - third.x) * third.y, 0.0, 1.0);
  colour = vec4(mix(second, first, low * (0.35 + 0.65 * low)), 1.0);
}

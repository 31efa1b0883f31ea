// What is the same for every draw of a picture.

struct Cut {
  origin: vec3f,
  space: u32,
  normal: vec3f,
  half_thickness: f32,
  // Its copies lie at `step` times each whole number from `first` to `last`.
  step: f32,
  first: f32,
  last: f32,
  positive: u32,
  negative: u32,
}

struct Frame {
  right: vec3f,
  up: vec3f,
  toward: vec3f,
  centre: vec3f,
  // From model lengths along the camera's axes to clip space.
  scale: vec3f,
  // The length of a CSS pixel in the model, and in the texture that is drawn to.
  model_pixel: f32,
  texture_pixel: f32,
  cut_count: u32,
  cuts: array<Cut, 6>,
  ink: vec3f,
  paper: vec3f,
  plain: vec3f,
  absent: vec3f,
  highlight: vec3f,
  band_count: u32,
  bounds: array<vec4f, 9>,
  colours: array<vec4f, 32>,
}

var<uniform> frame: Frame;

// Outside the picture: three of these make a triangle that is not drawn.
const NOWHERE = vec4f(2.0, 2.0, 2.0, 1.0);

fn in_camera_axes(vector: vec3f) -> vec3f {
  return vec3f(dot(vector, frame.right), dot(vector, frame.up), dot(vector, frame.toward));
}

// `shift` is in CSS pixels, along the camera's axes.
fn project(position: vec3f, shift: vec3f) -> vec4f {
  let clip = (in_camera_axes(position - frame.centre) + shift * frame.model_pixel) * frame.scale;
  return vec4f(clip.xy, 0.5 - clip.z, 1.0);
}

// The corner of a quadrilateral for each of its six vertices.
fn quad_corner(vertex: u32) -> u32 {
  return (0xe24u >> (2u * (vertex % 6u))) & 3u;
}

// From -1 to 1 in x and y.
fn square_corner(vertex: u32) -> vec2f {
  let corner = quad_corner(vertex);
  return vec2f(select(-1.0, 1.0, corner == 1u || corner == 2u), select(-1.0, 1.0, corner >= 2u));
}

// A corner of a band `width` pixels wide from `start` to `end`, lifted clear of the surface that it lies on.
fn wide_line(start: vec3f, end: vec3f, corner: vec2f, width: f32) -> vec4f {
  var along = unit(vec3f(in_camera_axes(end - start).xy, 0.0)).xy;
  along = select(along, vec2f(1.0, 0.0), all(along == vec2f(0.0)));
  let shift = (0.5 * along * corner.x + vec2f(-along.y, along.x) * corner.y) * width / 2.0;
  return project(select(start, end, corner.x > 0.0), vec3f(shift, 1.0 + width / 2.0));
}

// A symbol at a node says which corner of its element that is, in the top bits of the number that picking reads.
fn with_corner(element: u32, corner: u32) -> u32 {
  return element | (select(0u, corner + 1u, corner < 8u) << 28u);
}

struct Limits {
  min: f32,
  max: f32,
  // The bit to set outside them, or 0.
  bit: u32,
  // A later field can only bring elements back inside.
  is_first: u32,
}

struct Volume {
  // From the model's axes to the volume's, in which it reaches from -1 to 1.
  into: mat3x3f,
  centre: vec3f,
  space: u32,
  // How many of its axes are round: none for a box, the first two for a cylinder, and three for a sphere.
  round_axes: u32,
  keeps_inside: u32,
}

struct Marking {
  bit: u32,
  by_element: u32,
}

var<uniform> volume: Volume;
var<uniform> marking: Marking;
var<uniform> limits: Limits;
var<storage, read> alive: array<f32>;
var<storage, read> flagged_parts: array<u32>;
var<storage, read> words: array<u32>;
var<storage, read_write> new_mask: array<u32>;

fn set_bit(element: u32, bit: u32, on: bool) {
  new_mask[element] = (new_mask[element] & ~bit) | select(0u, bit, on);
}

@compute @workgroup_size(64)
fn mark_deleted(@builtin(global_invocation_id) id: vec3u) {
  let element = thread_of(id);
  if (element < element_count()) {
    set_bit(element, DELETED, alive[min(element, arrayLength(&alive) - 1u)] == 0.0);
  }
}

@compute @workgroup_size(64)
fn mark_parts(@builtin(global_invocation_id) id: vec3u) {
  let element = thread_of(id);
  if (element < element_count()) {
    set_bit(element, marking.bit, flagged_parts[part_of(element)] != 0u);
  }
}

@compute @workgroup_size(64)
fn mark_words(@builtin(global_invocation_id) id: vec3u) {
  let element = thread_of(id);
  if (element < element_count()) {
    let word = words[select(part_of(element), element, marking.by_element != 0u)];
    new_mask[element] = (new_mask[element] & ~marking.bit) | (word & marking.bit);
  }
}

// A nodal field counts by its mean over the element's nodes.
fn is_outside(element: u32) -> bool {
  var sum = 0.0;
  var count = 0.0;
  var least = 3.4e38;
  var most = -3.4e38;
  for (var corner = 0u; corner < select(CORNERS, 1u, field_layout.place == AT_ELEMENT); corner++) {
    let bits = field_at(element, corner);
    if (is_absent(bits)) {
      return true;
    }
    if (is_distinct(element, corner)) {
      sum += bitcast<f32>(bits);
      count += 1.0;
      least = min(least, bitcast<f32>(bits));
      most = max(most, bitcast<f32>(bits));
    }
  }
  let value = clamp(sum / count, least, most);
  return value < limits.min || value > limits.max;
}

@compute @workgroup_size(64)
fn mark_outside(@builtin(global_invocation_id) id: vec3u) {
  let element = thread_of(id);
  if (element < element_count()) {
    let was_outside = limits.is_first != 0u || (new_mask[element] & limits.bit) != 0u;
    set_bit(element, OMITTED | BLACKED, false);
    set_bit(element, limits.bit, limits.bit != 0u && was_outside && is_outside(element));
  }
}

@compute @workgroup_size(64)
fn mark_clipped(@builtin(global_invocation_id) id: vec3u) {
  let element = thread_of(id);
  if (element < element_count()) {
    var is_beyond = true;
    for (var corner = 0u; corner < CORNERS; corner++) {
      is_beyond = is_beyond && bitcast<f32>(field_at(element, corner)) >= 0.0;
    }
    new_mask[element] |= select(0u, CLIPPED, is_beyond);
  }
}

@compute @workgroup_size(64)
fn mark_discarded(@builtin(global_invocation_id) id: vec3u) {
  let element = thread_of(id);
  if (element >= element_count()) {
    return;
  }
  var sum = vec4f(0.0);
  for (var corner = 0u; corner < CORNERS; corner++) {
    if (is_distinct(element, corner)) {
      sum += vec4f(position_in(volume.space, element, corner) - volume.centre, 1.0);
    }
  }
  let place = volume.into * (sum.xyz / sum.w);
  let round_part = select(vec3f(0.0), place, vec3u(0u, 1u, 2u) < vec3u(volume.round_axes));
  let is_inside = all(abs(place) <= vec3f(1.0)) && dot(round_part, round_part) <= 1.0;
  set_bit(element, DISCARDED, is_inside != (volume.keeps_inside != 0u));
}

@compute @workgroup_size(64)
fn clear(@builtin(global_invocation_id) id: vec3u) {
  if (thread_of(id) < element_count()) {
    set_bit(thread_of(id), marking.bit, false);
  }
}

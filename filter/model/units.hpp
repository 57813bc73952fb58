#pragma once

#include <algorithm>
#include <cmath>
#include <compare>
#include <cstdint>

namespace cuneiform::model {

inline constexpr int twipsPerPoint = 20;
inline constexpr int twipsPerInch = 1440;

/// A length on paper, in twentieths of a point.
struct Twips {
    std::int32_t value = 0;

    /// About 74 metres: beyond any page, yet hundreds of such lengths add up without overflow.
    static constexpr std::int32_t limit = 1 << 22;

    /// The only way in for a number that came from a file or a measurement.
    static Twips nearest(double twips) {
        if (std::isnan(twips)) {
            return {};
        }
        return {static_cast<std::int32_t>(std::lround(std::clamp<double>(twips, -limit, limit)))};
    }

    constexpr double real() const { return value; }
    constexpr double points() const { return real() / twipsPerPoint; }

    friend constexpr auto operator<=>(Twips, Twips) = default;
    friend constexpr Twips operator+(Twips a, Twips b) { return {a.value + b.value}; }
    friend constexpr Twips operator-(Twips a, Twips b) { return {a.value - b.value}; }
    friend constexpr Twips operator-(Twips a) { return {-a.value}; }
    friend constexpr Twips operator*(Twips a, int times) { return {a.value * times}; }
    friend constexpr Twips operator/(Twips a, int parts) { return {a.value / parts}; }
    constexpr Twips& operator+=(Twips other) { return *this = *this + other; }
    constexpr Twips& operator-=(Twips other) { return *this = *this - other; }
};

inline namespace literals {
constexpr Twips operator""_tw(unsigned long long twips) {
    return {static_cast<std::int32_t>(twips)};
}
constexpr Twips operator""_pt(unsigned long long points) {
    return {static_cast<std::int32_t>(points) * twipsPerPoint};
}
} // namespace literals

struct Size {
    Twips width;
    Twips height;
    friend bool operator==(const Size&, const Size&) = default;
};

/// A rectangle on the scan as it came, skew included.
struct PixelBox {
    std::uint16_t x = 0;
    std::uint16_t y = 0;
    std::uint16_t width = 0;
    std::uint16_t height = 0;

    bool empty() const { return width == 0 || height == 0; }
    bool holds(const PixelBox& other) const {
        return x <= other.x && y <= other.y && other.x + other.width <= x + width &&
               other.y + other.height <= y + height;
    }
    friend bool operator==(const PixelBox&, const PixelBox&) = default;
};

inline PixelBox unionOf(const PixelBox& a, const PixelBox& b) {
    const std::uint16_t x = std::min(a.x, b.x);
    const std::uint16_t y = std::min(a.y, b.y);
    const auto length = [](int pixels) {
        return static_cast<std::uint16_t>(std::min(pixels, 0xFFFF));
    };
    return {x, y, length(std::max(a.x + a.width, b.x + b.width) - x),
            length(std::max(a.y + a.height, b.y + b.height) - y)};
}

/// Widens a box to hold another. An empty one has no place, and so does not count.
inline void include(PixelBox& box, const PixelBox& other) {
    if (!other.empty()) {
        box = box.empty() ? other : unionOf(box, other);
    }
}

/// Cut to what a box can hold.
inline PixelBox pixelBoxOf(double left, double top, double right, double bottom) {
    const auto cut = [](double pixels) {
        return static_cast<std::uint16_t>(std::clamp<double>(pixels, 0, 0xFFFF));
    };
    return {cut(left), cut(top), cut(cut(right) - cut(left)), cut(cut(bottom) - cut(top))};
}

struct Colour {
    std::uint32_t rgb = 0;
    friend auto operator<=>(Colour, Colour) = default;
};

inline constexpr Colour white{0xFFFFFF};

/// The largest difference in any of the three channels.
constexpr int distanceBetween(Colour one, Colour other) {
    int most = 0;
    for (const unsigned shift : {0U, 8U, 16U}) {
        const int step = static_cast<int>(one.rgb >> shift & 0xFFU) -
                         static_cast<int>(other.rgb >> shift & 0xFFU);
        most = std::max({most, step, -step});
    }
    return most;
}

template <class T>
struct Sides {
    T left{};
    T right{};
    T top{};
    T bottom{};
    friend auto operator<=>(const Sides&, const Sides&) = default;
};

} // namespace cuneiform::model

#include "readers/ed/ed96/fragments.hpp"

#include "readers/ed/limits.hpp"
#include "readers/ed/sheet_header.hpp"

#include <map>
#include <utility>

namespace cuneiform::ed {
namespace {

enum class FragmentRemark : std::uint8_t {
    type = 10,
    left = 12,
    width = 13,
    userNumber = 14,
    top = 19,
    height = 20,
    columnPlace = 28
};

} // namespace

FragmentList::FragmentList(Bytes descriptors) {
    for (Fields all(descriptors); !all.rest().empty();) {
        Fields fields(all.take(descriptorBytes).subspan(1));
        Region& area = fragments_.emplace_back().area;
        area.top = fields.word();
        area.left = fields.word();
        area.bottom = area.top + fields.word();
        area.right = area.left + fields.word();
        fragments_.back().picture = fields.byte() == 1;
    }
}

void FragmentList::addRemark(int kind, std::uint16_t value, std::size_t offset) {
    const auto remark = static_cast<FragmentRemark>(kind);
    if (remark == FragmentRemark::type) {
        // The header's own fragment is then only there for older readers.
        if (!std::exchange(hasRemarks_, true)) {
            fragments_.clear();
        }
        model::checkLimit(fragments_.size() + 1, limits::fragments, "fragments", offset);
        fragments_.push_back({value});
    }
    if (!hasRemarks_) {
        return;
    }
    Region& area = fragments_.back().area;
    switch (remark) {
    case FragmentRemark::left:
        area = {value, area.top, area.right - area.left + value, area.bottom};
        break;
    case FragmentRemark::top:
        area = {area.left, value, area.right, area.bottom - area.top + value};
        break;
    case FragmentRemark::width:
        area.right = area.left + value;
        break;
    case FragmentRemark::height:
        area.bottom = area.top + value;
        break;
    case FragmentRemark::userNumber:
        fragments_.back().userNumber = value;
        break;
    case FragmentRemark::columnPlace:
        fragments_.back().columnPlaces.push_back(static_cast<std::int16_t>(value));
        break;
    default:
        break;
    }
}

/// Brackets count in the numbering, unless that would give lines to them.
void distribute(std::vector<OldLine> lines, std::vector<Fragment>& fragments) {
    std::vector<std::size_t> texts;
    for (std::size_t i = 0; i < fragments.size(); ++i) {
        if (fragments[i].holdsText()) {
            texts.push_back(i);
        }
    }
    const auto indexOf = [](const OldLine& line) {
        return static_cast<std::size_t>(line.fragment);
    };
    const bool skipsBrackets = std::ranges::any_of(lines,
                                                   [&](const OldLine& line) {
                                                       return indexOf(line) < fragments.size() &&
                                                              !fragments[indexOf(line)].holdsText();
                                                   }) &&
                               std::ranges::all_of(lines, [&](const OldLine& line) {
                                   return indexOf(line) < texts.size();
                               });
    const std::size_t described = fragments.size();
    std::map<std::size_t, std::size_t> undescribed;
    for (OldLine& line : lines) {
        std::size_t index = skipsBrackets ? texts[indexOf(line)] : indexOf(line);
        index = index < described ? index
                                  : undescribed.try_emplace(index, fragments.size()).first->second;
        fragments.resize(std::max(fragments.size(), index + 1));
        fragments[index].area.include(line.area);
        fragments[index].lines.push_back(std::move(line));
    }
    for (Fragment& fragment : fragments) {
        if (std::ranges::all_of(fragment.lines,
                                [](const OldLine& line) { return line.number.has_value(); })) {
            std::ranges::stable_sort(fragment.lines, {}, &OldLine::number);
        }
    }
}

} // namespace cuneiform::ed

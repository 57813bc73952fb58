#pragma once

#include "readers/ed/ed96/contents.hpp"
#include "readers/ed/fields.hpp"

namespace cuneiform::ed {

/// The fragments of an old page: those of its header, unless its remarks list them anew.
class FragmentList {
public:
    explicit FragmentList(Bytes descriptors);

    /// @throws model::ReadError past a limit
    void addRemark(int kind, std::uint16_t value, std::size_t offset);
    std::vector<Fragment> take() { return std::move(fragments_); }

private:
    std::vector<Fragment> fragments_;
    bool hasRemarks_ = false;
};

/// Gives each line to its fragment, and adds any fragment that only its lines name.
void distribute(std::vector<OldLine> lines, std::vector<Fragment>& fragments);

} // namespace cuneiform::ed

#pragma once

#include <string>
#include <string_view>

namespace cuneiform::exports {

/// Writes a ZIP archive. The office's own writer cannot put a plain "mimetype" first without adding
/// an ODF manifest, and Debian's other ZIP libraries cannot be linked into the extension.
class Zip {
public:
    /// @param packed otherwise it is stored as it is
    void add(const std::string& name, std::string_view content, bool packed = true);
    /// @throws std::runtime_error if it outgrows the format
    std::string finish();

private:
    std::string files_;
    std::string directory_;
    std::size_t count_ = 0;
};

} // namespace cuneiform::exports

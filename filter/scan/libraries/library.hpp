#pragma once

#include <osl/module.h>

namespace cuneiform::scan {

/// A shared library that may be absent. It stays loaded.
class Library {
public:
    explicit Library(const char* file) : module_(osl_loadModuleAscii(file, SAL_LOADMODULE_LAZY)) {}

    /// @tparam Function as the library's header declares it
    template <class Function>
    Function* find(const char* name) {
        const oslGenericFunction found =
            module_ != nullptr ? osl_getAsciiFunctionSymbol(module_, name) : nullptr;
        whole_ = whole_ && found != nullptr;
        return reinterpret_cast<Function*>(found);
    }

    /// Whether it has every function that was asked for.
    bool isWhole() const { return whole_; }

private:
    oslModule module_;
    bool whole_ = true;
};

} // namespace cuneiform::scan

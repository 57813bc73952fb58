// Installs an extension into a private LibreOffice profile, for packaging/run and the tests.

#include "cli/office.hpp"

#include <iostream>

int main(int argc, char** argv) {
    if (argc != 3) {
        std::cerr << "usage: install-extension EXTENSION.oxt PROFILE_FOLDER\n";
        return 2;
    }
    try {
        cuneiform::cli::Office(argv[2]).install(argv[1]);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "install-extension: " << error.what() << '\n';
    } catch (const css::uno::Exception& error) {
        std::cerr << "install-extension: " << cuneiform::writer::fromOffice(error.Message) << '\n';
    }
    return 1;
}

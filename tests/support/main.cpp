#include "support/test.hpp"

int main(int argc, char** argv) {
    return cuneiform::test::run(argc > 1 ? argv[1] : "");
}

# `cmake --build build --target package` makes the .deb.
include(GNUInstallDirs)
set(here ${CMAKE_CURRENT_LIST_DIR})

# An extension that lies unpacked here serves all users, and needs no script to install or remove.
file(RELATIVE_PATH extension /usr ${OFFICE_HOME}/share/extensions/cuneiform-ed)
install(DIRECTORY ${stage}/ DESTINATION ${extension})
install(TARGETS edconvert)
install(FILES ${here}/cuneiform-ed.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${here}/cuneiform-ed.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
configure_file(${here}/edconvert.1 edconvert.1 @ONLY)
file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/edconvert.1.gz
    PATHS ${CMAKE_CURRENT_BINARY_DIR}/edconvert.1 FORMAT raw COMPRESSION GZip)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/edconvert.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PACKAGE_CONTACT "The cuneiform-ed project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "LibreOffice Writer import of CuneiForm OCR pages")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Opens ED, hOCR, ALTO, PDF and scanned files in Writer, laid out like their scans, and converts them with edconvert.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libreoffice-writer (>= 4:7.4), fonts-liberation2, shared-mime-info, \
libboost-filesystem${Boost_VERSION}, libboost-program-options${Boost_VERSION}, libstdc++6 (>= 12)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "poppler-utils, tesseract-ocr, djvulibre-bin, libopenjp2-tools, qpdf, \
fonts-crosextra-caladea, fonts-crosextra-carlito, fonts-urw-base35, fonts-dejavu-core, fonts-noto-core, \
fonts-noto-cjk")
include(CPack)

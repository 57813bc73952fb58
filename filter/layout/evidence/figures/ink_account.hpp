#pragma once

#include "layout/evidence/evidence.hpp"
#include "layout/evidence/figures/drawings.hpp"
#include "layout/evidence/ink/ink.hpp"

#include <vector>

namespace cuneiform::layout {

/// Sees that no ink is lost. Whatever is explained is erased from the account: first text and
/// rules, then drawings and formulas, then unread print. What is left is kept behind the text,
/// unless it could be the dirt of a scan.
class InkAccount {
public:
    /// @param ink without its rules
    InkAccount(Ink ink, const images::Bitmap& pixels, Evidence& evidence, const Upright& upright)
        : ink_(std::move(ink)), pixels_(pixels), evidence_(evidence), upright_(upright) {}

    /// @param withLabels pictures may take words out of the text
    void findPictures(bool withLabels);
    std::vector<Rect> pictures() const;
    /// Once the specks are out of the text: cuts the pictures, and keeps the rest of the ink.
    void balance();

private:
    std::vector<Drawing> drawingsAmong(const std::vector<Blob>& blobs,
                                       const std::vector<model::PixelBox>& found) const;
    bool isUnreadLine(const Blob& blob) const;
    bool isPhotograph(const model::PixelBox& box) const;
    std::vector<Blob> unreadBlobs() const;
    void takeLabels(const Drawing& drawing);
    void keepBehindText(const std::vector<Blob>& blobs);
    model::PixelBox cutOf(const Rect& box) const;

    Ink ink_;
    const images::Bitmap& pixels_;
    Evidence& evidence_;
    const Upright& upright_;
    std::vector<model::PixelBox> pictures_;
    std::vector<Rect> behindText_;
};

} // namespace cuneiform::layout

#pragma once

#include "core/files/binary.h"

#include <taglib/tiostream.h>

namespace selebi {

/// An open file for TagLib to read. Its own streams cannot take a descriptor on Windows.
class TaglibStream final : public TagLib::IOStream {
    // TagLib 2 changed these types.
    using Offset = decltype(std::declval<TagLib::IOStream>().tell());
    template <typename Start, typename Count>
    static Start startOf(void (TagLib::IOStream::*)(Start, Count));
    template <typename Start, typename Count>
    static Count countOf(void (TagLib::IOStream::*)(Start, Count));
    using Start = decltype(startOf(&TagLib::IOStream::removeBlock));
    using Count = decltype(countOf(&TagLib::IOStream::removeBlock));

public:
    /// The file must outlive it.
    explicit TaglibStream(const File& file) : file_(file), size_(file.size()) {}

    [[nodiscard]] TagLib::FileName name() const override { return ""; }
    [[nodiscard]] bool readOnly() const override { return true; }
    [[nodiscard]] bool isOpen() const override { return true; }
    [[nodiscard]] Offset tell() const override { return static_cast<Offset>(place_); }
    Offset length() override { return static_cast<Offset>(size_); }

    void seek(Offset offset, Position from) override {
        const std::int64_t place = offset + (from == Beginning ? 0
                                             : from == Current ? place_
                                                               : size_);
        place_ = place >= 0 ? place : place_;
    }

    TagLib::ByteVector readBlock(Count count) override {
        const auto left = static_cast<std::uint64_t>(std::max<std::int64_t>(size_ - place_, 0));
        const std::string bytes = bytesAt(file_, place_, std::min<std::uint64_t>(count, left));
        place_ += std::ssize(bytes);
        return {bytes.data(), static_cast<unsigned>(bytes.size())};
    }

    // TagLib calls none of these for a stream that is read-only.
    void writeBlock(const TagLib::ByteVector& /*bytes*/) override {}
    void insert(const TagLib::ByteVector& /*bytes*/, Start /*start*/, Count /*replaced*/) override {
    }
    void removeBlock(Start /*start*/, Count /*count*/) override {}
    void truncate(Offset /*length*/) override {}

private:
    const File& file_;
    std::int64_t size_;
    std::int64_t place_ = 0;
};

} // namespace selebi

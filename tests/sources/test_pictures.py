import pytest
from PIL import ExifTags, Image

from kadaru.engine.errors import KadaruError
from kadaru.sources.pictures import read_picture

GREYS = bytes([0, 85, 170, 255, 255, 0])


def sample():
    return Image.frombytes("L", (3, 2), GREYS)


@pytest.mark.parametrize(
    ("mode", "suffix"),
    [("L", "png"), ("RGB", "bmp"), ("P", "gif"), ("CMYK", "tif"), ("F", "tif"), ("RGBA", "png")],
)
def test_every_kind_of_picture_becomes_grey(tmp_path, mode, suffix):
    sample().convert(mode).save(tmp_path / f"copy.{suffix}")
    assert read_picture(tmp_path / f"copy.{suffix}") == (3, 2, GREYS)


@pytest.mark.parametrize("white", [4095, 65535])
def test_sixteen_bits_are_scaled_and_not_cut_off(tmp_path, white):
    deep = b"".join((grey * white // 255).to_bytes(2, "little") for grey in GREYS)
    Image.frombytes("I;16", (3, 2), deep).save(tmp_path / "scan.png")
    assert list(read_picture(tmp_path / "scan.png").grey) == pytest.approx(list(GREYS), abs=1)


@pytest.mark.parametrize("mode", ["RGBA", "LA"])
def test_what_is_transparent_is_white(tmp_path, mode):
    image = Image.new(mode, (3, 2), "black")
    image.putalpha(sample())
    image.save(tmp_path / "copy.png")
    assert read_picture(tmp_path / "copy.png").grey == bytes(255 - grey for grey in GREYS)


def test_a_transparent_colour_of_a_palette_is_white(tmp_path):
    sample().convert("P").save(tmp_path / "copy.png", transparency=0)
    assert list(read_picture(tmp_path / "copy.png").grey) == [255, 85, 170, 255, 255, 255]


@pytest.mark.parametrize("suffix", ["jpg", "png", "tif"])
def test_a_photo_is_turned_as_its_camera_says(tmp_path, suffix):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    sample().save(
        tmp_path / f"photo.{suffix}", exif=exif, **{"quality": 100} if suffix == "jpg" else {}
    )
    width, height, grey = read_picture(tmp_path / f"photo.{suffix}")
    assert (width, height) == (2, 3)
    assert list(grey) == pytest.approx([255, 0, 255, 85, 0, 170], abs=4)


@pytest.mark.parametrize("size", [(10_000, 6_001), (20_000, 10_000)])
def test_a_picture_over_the_limit_is_refused_before_it_is_decoded(tmp_path, size):
    (tmp_path / "huge.pgm").write_bytes(b"P5 %d %d 255\n" % size)
    with pytest.raises(KadaruError, match=r"huge\.pgm: a picture may have at most 60 megapixels"):
        read_picture(tmp_path / "huge.pgm")


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("notes.png", b"no picture", "not a picture that can be read: expected PNG, JPEG"),
        ("empty.jpg", b"", "not a picture"),
        ("copy.pdf", b"%PDF-1.7", "save the page as a picture first"),
        ("photo.HEIC", b"\0\0\0\x18ftypheic", "save it as JPEG first"),
    ],
)
def test_a_file_that_is_no_picture_is_named(tmp_path, name, data, message):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(KadaruError, match=f"{name}: .*{message}"):
        read_picture(tmp_path / name)


def test_a_picture_that_is_cut_short_is_named(tmp_path):
    path = tmp_path / "copy.png"
    Image.radial_gradient("L").save(path)
    path.write_bytes(path.read_bytes()[:300])
    with pytest.raises(KadaruError, match=r"copy\.png: the picture is damaged or cut short"):
        read_picture(path)


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(KadaruError, match=r"none\.png: no such file"):
        read_picture(tmp_path / "none.png")
    with pytest.raises(KadaruError, match=tmp_path.name):
        read_picture(tmp_path)

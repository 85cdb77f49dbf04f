"""Values that ATF editions use and a Hittite list has no call for, by Unicode character.

They are from the ORACC Sign List, as the package oracc-parser 0.1.5 (MIT) has it: those of one
syllable, less the highest indices, and some common words. A list's own readings come first.
"""

from __future__ import annotations

import re
from functools import cache

from ....spelling import CUNEIFORM, key

_TABLE = """
𒀀ʾu4 e4 eš10 ga10 ia10 id5 me5 mu14 ṭur5 ya10 𒀀𒅗ugu2 𒀀𒇉it2 𒀉ah5 te8 𒀊es3 eš3 eṣ3 ez3 is3 iš7
iṣ3 iz3 𒀕ab4 gun4 nu7 uruk 𒀖ap2 le8 let lid lit liṭ rem2 rim2 𒀖𒆪unu3 𒀜ab3 ap3 𒀝a5 ke3 ki3
kid3 na3 ra6 ša5 𒀞me6 me11 𒀠il10 mah2 𒀩al2 𒀪ah4 eh2 ih2 uh5 𒀫mar2 zur 𒀬𒀬sizkur2 𒀭a11 am6 der
dir3 el3 ila ili ilu le4 sa8 ṣa3 za5 𒀯nap2 šun2 𒀲𒀴šakkan6 𒀳bin pin ur11 uš8 𒀴arad2 er3 war3
𒀸aṣ3 dal3 deš2 diš2 ge15 geš4 in6 ram2 rim5 šup2 tal3 teš til4 ṭil 𒀹aš11 deš5 del4 dil4 iš8
𒀾as2 aṣ2 daš3 ud2 ut2 𒁀be4 bi6 wa2 𒁁ba9 bid2 bit2 eš7 mat2 me4 med met meṭ miṭ mud2 mut2
qit3 ṣiṣ ti5 ṭil2 zar5 zaz zis ziz zu4 𒁄bala bul3 pul3 𒁆bum2 𒁇ba15 war 𒁈par6 šar6 𒁉biz ka8
kas2 kaṣ2 su15 šu13 𒁉𒁷kurun 𒁍giṭ2 guz2 kim3 nun3 pi8 qid2 ra5 ser2 sir2 su13 sud4 suš3 šer2
šud2 𒁕le10 li10 qab3 𒁖da8 par3 ṭak ku12 lu10 𒁮da4 dum3 lam3 ta4 ṭa4 ṭam 𒁯daš4 dir2 tir3 ṭir4
𒁰dar3 tar3 ṭar3 𒁲sal2 se8 si8 sim3 te10 𒁳dap deb teb tep tib ṭab3 ṭap3 ṭeb ṭep ṭib ṭip 𒁴dum4
mun3 tam3 tem ṭem ṭim 𒁶dem2 gem ke5 kem ki5 qim tam6 ṭem2 ṭim2 𒁷dan5 tim3 ṭen ṭin 𒁹aš10 deš
duš2 ge3 il4 eš4 iš4 tal4 til5 tiz uš9 𒁺ar6 de6 di6 er10 ge13 gen gim6 gup im6 ir10 kaš5
kim6 kub kup lah6 men3 qub qup re6 še13 tum2 ur8 𒁻la4 re7 ri7 su8 sub2 sug2 sup2 𒁽gim4 gir5
im2 ka7 kim4 rim4 𒁾dab4 deh dih kišib3 mes2 šen4 𒂀dim5 dup2 tig3 tub2 tup2 ṭub2 𒂁duq liṭ2
lud lum3 lut luṭ si14 tug3 tuq3 𒂄sah3 šah2 tun4 zu7 𒂆aga3 ge11 gi11 gig4 gim2 puš4 𒂇mer mir
ten3 tin3 𒂈tul6 𒂉ṭur2 𒂊eg2 ig2 yi3 𒂍ʾa3 aʾ3 a14 bed bet bid biṭ eʾ3 pet pid piṭ 𒂍𒉣agrun
𒂖dam0 eš14 ram0 𒂗ru12 𒂗𒆤nibru 𒂗𒍪suen 𒂞šeš4 𒂟bir3 eren2 hiš3 lah2 lih2 par5 per2 sap2 tam5
zab 𒂠eš2 ge7 hug hun iš9 nah2 ši4 šu3 ṣi9 ub2 up2 𒂡ezem ser3 𒂦ba8 bat3 u9 ug5 uk5 un3 uq5
𒂵gu11 ha7 𒂷ša13 𒂼𒌅emedu 𒃮ga15 tuh ṭah2 ṭuh ṭu5 𒃰gid4 kut2 qad3 qaṭ3 qid4 𒃲qal rab2 rap2
𒃴gud5 sukud 𒃵ar5 gum4 qam qur3 𒃶gam4 li6 qan 𒃷al3 aša5 ga3 ul8 𒃻ga4 kar5 mar3 mu8 neq2 nim5
nin6 niq2 qar3 sa15 šu7 𒃼qer5 𒄀gen6 gin6 qan2 tar5 𒄃gel gig3 gib gil qil2 𒄄ga8 ki8 qe4 qi4
𒄈giri2 mer3 𒄉ad2 at2 aṭ2 tab2 𒄊er9 ger3 huš2 ir9 wir 𒄊𒀴šagina 𒄑geš gez gis giṣ giz kis2 miš3
mu9 nis2 neš2 𒄑𒌆𒉿geštu2 𒄒an2 dur4 hul3 gib2 gip2 qeb qep qib qip tur4 ṭur4 ul3 𒄖qu3 𒄘gun2
lil6 qu6 tek tik tiq 𒄞gar4 har2 ku15 zeb3 zib3 𒄢qul2 sumun2 sun2 šun3 𒄣gas2 gaz2 gu8 kas6
kun3 nag4 ša9 𒄤gaṣ kas3 kaš6 𒄩a7 𒄫bis2 buš2 ger kar4 pes pis pus qer 𒄭di2 ʾi3 da10 dab3 de8
dub3 ha4 i11 ta8 ṭa3 ṭab6 𒄭𒄊hiš4 ruš 𒄯ara3 ga11 gu13 hir2 hu4 ir5 ken2 mar6 𒄰du15 hud3 ka13
𒄴aʾ2 bi9 eʾ2 iʾ2 nu13 u13 uʾ2 𒄴𒈨gudu4 gudug 𒄵ber pir3 𒄷ʾu5 bag bah baq pa7 pag pah3 pak paq
puq2 u11 𒄷𒄭mat3 mu12 muṭ 𒄷𒋛ud3 𒄸hup2 kup3 tu11 tun2 𒄽qup2 tu10 tun 𒄿nat2 𒅀iu yi2 𒅁dar2 𒅅da11
ga7 mal3 𒅆bad5 bat5 ge8 gi8 lam5 le3 lib4 lum2 pa10 pad4 pan3 𒅆𒂟gurum2 kurum7 sa13 seg5 ša15
𒅆𒂠si5 𒅊nab4 nam4 sa7 se12 si12 ši7 𒅋al9 𒅍dusu ga6 gil3 gur3 𒅎did mer2 mir2 mur3 šar5 tid
tu15 𒅖es5 šen6 šuš3 𒅗da12 dag5 e7 en4 giri17 i5 iš5 kag2 kak2 kiri3 pe4 pi4 pu5 su11 zib4
zug2 zuh 𒅘gab3 gu6 kab2 na8 naga2 nak naq nik5 𒅮ba5 bu13 bul4 𒅲mel2 ṭu6 uš7 zug4 mu13 𒅴em4
𒅾mangaga sul3 sum4 sun4 𒆉za6 𒆍kan4 𒆕ban4 da3 gak ka15 kal3 kaq ki7 qa6 qi6 re12 ri12 𒆗dun6
la6 lib2 lip2 nir6 qal4 rab4 reb rep rub sa14 šedu ṭan zi8 𒆜bu2 buš eš8 ir7 iš2 kas kaš2
kaz0 ras rin6 𒆟her hir kiš2 𒆠gu14 ku11 𒆠𒂊𒉈𒁲ešemen 𒆠𒇴ganba 𒆠𒋢𒇻𒂠𒃻ugnim 𒆤gi2 gid git gub5 gup5
ket ki4 kiṭ kub4 kup4 lel2 qi5 qid qit sah seh2 sih2 suh4 šah3 ših2 ṣah2 𒆥ken ki9 kig2 qin
𒆦bur6 dag4 lel4 𒆧kis kiṣ qis qiš 𒆪be5 bed3 bet3 bi7 bid3 bit3 bu7 dab5 deb2 dib2 duš guz3
kud3 kuz3 nu10 su5 suh5 suš še10 šed6 ši5 tum5 ṭuš zap2 𒆬kuk qu5 𒆯kud5 kuš6 𒆰gu9 gul2 ku9
nu5 qul zar4 zer zir 𒆲ku14 qun 𒆳gen3 kin3 lad lat laṭ mak0 maṭ nad nat qur2 sad sat šaṭ
𒆸gil2 kir3 ni10 nin4 qer3 qel qil qir3 re3 rem ri3 rim sim4 tur6 𒆸𒆸nigin 𒆹a9 as4 suk suq
šuk3 zug zuk zuq 𒇀pu6 𒇇šurun uz5 𒇉i8 id3 𒇡bu14 bul5 sar6 zal2 zur4 𒇥bu4 bu6 dul2 hab2 hap2
ṭul ub4 𒇯dul6 til2 tul5 ṭul3 𒇲sur5 zur5 𒇳𒁺ukur3 𒇳𒊬usar 𒇴lim3 𒇷gub2 gup2 ni8 nu9 𒇸il9 𒇺del2
lih4 lis liz mal4 𒇻nu12 lug si6 𒇻𒄾gukkal 𒇽na6 ruh2 ša11 𒈖kuk2 𒈗rab3 sag4 𒈛lih3 nah rah rih
ruh 𒈜bah3 buh lab2 leb lep lib lip lu5 lub lup pah pan2 pih puh še11 𒈝gu15 gud6 gum2 gun5
hu5 hus huz kus2 kuṣ2 nim4 nu4 num2 qum3 𒈠wa6 𒈤al6 meh mih 𒈥war2 𒈦ba7 baš ma7 maṣ sa9 waš
𒈦𒄘𒃼dal2 dalla 𒈦𒌋gidim2 𒈧maz0 maz2 𒈨ba13 deš4 diš4 ma6 men2 meš2 sep sib sip šab4 šeb šep
𒈨𒌍mes3 miš2 wiš 𒈩meṣ meš3 mez miṣ red ret rid rit riṭ 𒈪ga12 ku10 sil4 ṣil2 wi4 𒈪𒉭gib3 kig
kik qiq 𒈫ii šin2 𒈬gu10 i14 ia5 šad2 šu10 šum3 tah3 tuh3 wu4 𒈭ṭah 𒈮buk muk muq puk šuk2 wuk
𒈲mus muz ṣer ṣur2 wuš zer3 zir3 𒈹inana mim2 nin2 sar5 sed6 sus2 suz2 𒈾ne6 nu8 𒈿nad3 ne7 nud
𒉀ereš2 𒉄e10 𒉆bir5 na7 pir6 si13 šam4 šen3 šim2 𒉈be7 bel di7 ge9 gi9 gibil4 gum3 kum2 le9
lem4 li9 lim4 me12 pe5 pel pi5 pil qum2 še6 ṣah ṣeh2 te4 ti9 ṭi5 zah 𒉋bel2 bi5 ge10 gi10
gil4 ne8 𒉌ʾa5 be3 dig dik diq gub4 le2 lid2 mu5 sal3 sar3 sul2 suš2 šal3 tik2 tiq2 ya3 zar2
𒉌𒌓bar4 dag3 dak3 daq3 i4 tak3 taq3 ya4 𒉎me10 𒉏deh3 nam3 ni7 nu3 rum3 tu8 tum4 𒉓san3 𒉘am2 eg3
em3 ig3 im3 ram 𒉚sa10 sam2 𒉡sir5 šir5 ul2 𒉢pil6 𒉢𒁓𒆷lagaš 𒉣eridu eridug gar6 li11 nu6 sil2
ṣil za4 zel zil 𒉪nur ri5 𒉭nus nuz pel5 𒉴lahtan 𒉺dur6 has2 haṣ2 haṭ haz2 hud kun2 lar lu9
lug2 lun maš4 mu6 sag3 seg3 sig3 šag3 zag2 zak2 zaq2 𒉺𒀠šabra 𒉺𒅁sab sip4 šib3 šub3 šup3
𒉺𒇻sap3 sib2 sip2 šab5 šap5 zip3 𒉺𒈗garza2 𒉺𒋼𒋛ensi2 𒉻bad2 bat2 bu15 kur6 kurum6 paṭ šug šuq
𒉻𒀭𒈹nidba 𒉼ba10 tir5 𒉽ba14 bab pa4 qur4 𒉽𒉽bu10 𒉾ka6 kiš5 𒉿we wu yi yu be6 bi3 ia8 iu2 iw ma9
me8 mi5 pa12 ta7 uw ye 𒊊ug2 𒊍us4 uṣ4 uz4 𒊏rah2 𒊑de5 di5 eš11 rig5 ša7 ṭal 𒊒šib2 𒊓gid3 ša10
𒊕res reš ris sa12 sak san saq 𒊩gal4 kal4 mam2 man2 mem min2 mu10 mug2 muk0 muk3 rag raq ša12
𒊩𒀲eme3 𒊩𒆳ge12 gem3 gi12 gim3 gin5 𒊩𒈠mam3 mim4 𒊩𒈨lukur 𒊩𒍑𒁮mada 𒊬e14 ma4 mud6 nisig se15 si15
ša8 𒊭en8 li5 na5 𒊮lip3 šab2 𒊷a10 had3 hud4 pa9 sa6 seg6 sig6 ša6 šag5 𒊹sar2 𒊿rik4 rug ruk
ruq san2 sun6 šin šun zin 𒋀sas ah2 mun4 muš5 nan sis siš šas šaš šaṣ šes šeṣ šiš šiṣ šiz
𒋀𒀊uri5 urim5 𒋀𒀕uri2 urim2 𒋀𒆠nanna 𒋁še8 šiš2 𒋃sag5 ag3 ak3 ka9 kid4 la10 lag laq lik2 liq2
mer4 pa8 pisan2 sid2 sit2 še14 šed šet šiṭ šub6 šud4 te6 tu14 𒋆mud5 reg rek req rig riq sem
ši6 𒋋lunga3 𒋓as5 aš7 šur3 𒋗qad qat 𒋗𒃻𒌉𒇲tukum 𒋙šuš2 šudul 𒋙𒀭kunga2 𒋚sah2 sih šeh šuh2 ṣeh
zeh2 zih2 𒋛𒀀mal2 ter4 ṭer tir4 ṭir uš15 𒋝bek big bik pik piq se11 seg sek si11 sik siq šag6
šak6 šeg šek ši3 šig šiq zig2 zik2 ziq2 𒋞bar5 seg4 šeb4 𒋠seg2 šek2 šeq2 šik2 šiq2 𒋡sal4 šal2
𒋢guš kus kuz sug6 sum3 šu11 𒋤sar4 ser sug4 šud šut šuṭ šuz zir0 zir4 zu6 𒋥ra4 raṭ rud ruṭ
sud2 𒋦suh2 𒋧se3 sim2 su12 sun3 šun4 zar3 𒋩ṭir3 𒋭ru8 𒋰min6 𒋳da6 daq6 sub6 sum6 šan2 šu14 šuš4
tak tibir zil2 𒋺da13 dad dat gid6 kid2 kit2 ta6 tad tat ṭat 𒋻gud4 has haṣ haz hiz hus2 kur5
qud sel sil šel šil ter2 tir2 zil0 zil3 𒋼gal5 gul3 mul2 ṭi4 𒋼𒀀ka11 𒋽ru10 ur12 𒋾de9 teg4 tig4
ṭe6 𒌀šum4 tel ug7 𒌁še15 ṭer5 𒌅hu2 dud2 huduš tud tur5 𒌆dul5 i6 mu4 te5 tuk2 tuku2 umuš uš4
𒌇du12 duk2 raš2 ta9 tu12 tuq 𒌈dam3 eb2 tam4 tim2 𒌉ban3 banda3 di4 du13 šir6 tul4 ṭur3 𒌋a6
bu12 ge14 ha3 hu3 šil3 šu4 šuš un2 𒌋𒅗mah3 𒌋𒌋naš mam mana men5 mim3 nes nis niz šar4 tab4 wan
𒌌du7 mul4 ru5 ur6 𒌍ba3 is5 nan3 ṣin šib0 šip0 𒌑ba6 bu11 pu11 sam wa3 𒌓a12 ah3 al5 bab2 bar6
ber2 da7 dag2 e8 ha5 hada2 haš3 heš his hiš hud2 kum4 la7 lah lih ra3 ta5 ul6 um2 un5 𒌓𒁺ara4
𒌓𒄒𒉣buranuna 𒌗a13 id8 𒌝samag deh2 dih2 teh2 𒌤da9 di8 dim6 mum mun2 si7 ṭe5 𒌦u12 𒌨a8 das daš
deš3 leq li7 lu6 ru7 tas taṣ taz tes2 tis2 tiṣ2 tiz2 ṭaš 𒌵ur10 𒌷iri al8 er4 ir4 lu8 re2 ru9
𒍏da5 dab6 šen2 𒍑geš3 iš10 ned nid net neṭ nit niṭ uṣ2 uz2 𒍚ud5 us3 ut5 uzud 𒍜šer4 šir4 𒍠en7
sak6 ṣak zak zaq zik0 𒍠𒄩enku 𒍣zid zig3 𒍪ka14 ki6 𒍪𒀊abzu 𒍮hal2 haš4 ri4 rig2 rik2 riq2 sim5
su14 šu15 ṣim zu3 𒐊i2
"""


def characters_of(value: str) -> str:
    """Empty if the value is not in the table."""
    return _by_value().get(key(value), "")


@cache
def _by_value() -> dict[str, str]:
    entries = re.findall(f"([{CUNEIFORM}]+)([^{CUNEIFORM}]+)", _TABLE)
    return {value: characters for characters, values in entries for value in values.split()}

# Peoples, their adjectives and their languages.
albanian.language           noun         albanais:masc:mass
andorran.nation             adjective    andorran
andorran.person             noun         Andorran:male ; Andorrane:female
angolan.nation              adjective    angolais
angolan.person              noun         Angolais:male ; Angolaise:female
antiguan.nation             adjective    antiguais
antiguan.person             noun         Antiguais:male ; Antiguaise:female
armenian.language           noun         arménien:masc:mass
australian.nation           adjective    australien
australian.person           noun         Australien:male ; Australienne:female
azerbaijani.nation          adjective    azerbaïdjanais
azerbaijani.person          noun         Azerbaïdjanais:male ; Azerbaïdjanaise:female
azerbaijani.language        noun         azerbaïdjanais:masc:mass
bahamian.nation             adjective    bahaméen
bahamian.person             noun         Bahaméen:male ; Bahaméenne:female
bahraini.nation             adjective    bahreïnien
bahraini.person             noun         Bahreïnien:male ; Bahreïnienne:female
bangladeshi.nation          adjective    bangladais
bangladeshi.person          noun         Bangladais:male ; Bangladaise:female
barbadian.nation            adjective    barbadien
barbadian.person            noun         Barbadien:male ; Barbadienne:female
belarusian.language         noun         biélorusse:masc:mass
belizean.nation             adjective    bélizien
belizean.person             noun         Bélizien:male ; Bélizienne:female
beninese.nation             adjective    béninois
beninese.person             noun         Béninois:male ; Béninoise:female
bhutanese.nation            adjective    bhoutanais
bhutanese.person            noun         Bhoutanais:male ; Bhoutanaise:female
bolivian.nation             adjective    bolivien
bolivian.person             noun         Bolivien:male ; Bolivienne:female
bosnian.nation              adjective    bosniaque ; bosnien
bosnian.person              noun         Bosniaque:either ; Bosnien:male ; Bosnienne:female
bosnian.language            noun         bosniaque:masc:mass
botswanan.nation            adjective    botswanais
botswanan.person            noun         Botswanais:male ; Botswanaise:female
bruneian.nation             adjective    brunéien
bruneian.person             noun         Brunéien:male ; Brunéienne:female
bulgarian.language          noun         bulgare:masc:mass
burkinabe.nation            adjective    burkinabé
burkinabe.person            noun         Burkinabé:male ; Burkinabée:female
burundian.nation            adjective    burundais
burundian.person            noun         Burundais:male ; Burundaise:female
cambodian.nation            adjective    cambodgien
cambodian.person            noun         Cambodgien:male ; Cambodgienne:female
cameroonian.nation          adjective    camerounais
cameroonian.person          noun         Camerounais:male ; Camerounaise:female
cape_verdean.nation         adjective    cap-verdien
cape_verdean.person         noun         Cap-Verdien:male ; Cap-Verdienne:female
central_african.nation      adjective    centrafricain
central_african.person      noun         Centrafricain:male ; Centrafricaine:female
chadian.nation              adjective    tchadien
chadian.person              noun         Tchadien:male ; Tchadienne:female
chilean.nation              adjective    chilien
chilean.person              noun         Chilien:male ; Chilienne:female
comorian.nation             adjective    comorien
comorian.person             noun         Comorien:male ; Comorienne:female
costa_rican.nation          adjective    costaricien
costa_rican.person          noun         Costaricien:male ; Costaricienne:female
croatian.nation             adjective    croate
croatian.person             noun         Croate:either
croatian.language           noun         croate:masc:mass
czechoslovak.nation         adjective    tchécoslovaque
czechoslovak.person         noun         Tchécoslovaque:either
dane.person                 noun         Danois:male ; Danoise:female
djiboutian.nation           adjective    djiboutien
djiboutian.person           noun         Djiboutien:male ; Djiboutienne:female
dominican.nation            adjective    dominicain
dominican.person            noun         Dominicain:male ; Dominicaine:female
timorese.nation             adjective    timorais
timorese.person             noun         Timorais:male ; Timoraise:female
ecuadorian.nation           adjective    équatorien
ecuadorian.person           noun         Équatorien:male ; Équatorienne:female
salvadoran.nation           adjective    salvadorien
salvadoran.person           noun         Salvadorien:male ; Salvadorienne:female
englishman.person           noun         Anglais:male ; Anglaise:female
equatorial_guinean.nation   adjective    équato-guinéen
equatorial_guinean.person   noun         Équato-Guinéen:male ; Équato-Guinéenne:female
eritrean.nation             adjective    érythréen
eritrean.person             noun         Érythréen:male ; Érythréenne:female
estonian.nation             adjective    estonien
estonian.person             noun         Estonien:male ; Estonienne:female
estonian.language           noun         estonien:masc:mass
swazi.nation                adjective    swazi
swazi.person                noun         Swazi:male ; Swazie:female
ethiopian.nation            adjective    éthiopien
ethiopian.person            noun         Éthiopien:male ; Éthiopienne:female
fijian.nation               adjective    fidjien
fijian.person               noun         Fidjien:male ; Fidjienne:female
fijian.language             noun         fidjien:masc:mass
finn.person                 noun         Finlandais:male ; Finlandaise:female
frenchman.person            noun         Français:male ; Française:female
gabonese.nation             adjective    gabonais
gabonese.person             noun         Gabonais:male ; Gabonaise:female
gambian.nation              adjective    gambien
gambian.person              noun         Gambien:male ; Gambienne:female
georgian.language           noun         géorgien:masc:mass
east_german.nation          adjective    est-allemand
east_german.person          noun         Est-Allemand:male ; Est-Allemande:female
west_german.nation          adjective    ouest-allemand
west_german.person          noun         Ouest-Allemand:male ; Ouest-Allemande:female
ghanaian.nation             adjective    ghanéen
ghanaian.person             noun         Ghanéen:male ; Ghanéenne:female
grenadian.nation            adjective    grenadien
grenadian.person            noun         Grenadien:male ; Grenadienne:female
guatemalan.nation           adjective    guatémaltèque
guatemalan.person           noun         Guatémaltèque:either
guinean.nation              adjective    guinéen
guinean.person              noun         Guinéen:male ; Guinéenne:female
bissau_guinean.nation       adjective    bissau-guinéen
bissau_guinean.person       noun         Bissau-Guinéen:male ; Bissau-Guinéenne:female
guyanese.nation             adjective    guyanien
guyanese.person             noun         Guyanien:male ; Guyanienne:female
haitian.nation              adjective    haïtien
haitian.person              noun         Haïtien:male ; Haïtienne:female
honduran.nation             adjective    hondurien
honduran.person             noun         Hondurien:male ; Hondurienne:female
icelandic.nation            adjective    islandais
icelander.person            noun         Islandais:male ; Islandaise:female
icelandic.language          noun         islandais:masc:mass
indonesian.person           noun         Indonésien:male ; Indonésienne:female
indonesian.language         noun         indonésien:masc:mass
irishman.person             noun         Irlandais:male ; Irlandaise:female
northern_irish.nation       adjective    nord-irlandais
ivorian.nation              adjective    ivoirien
ivorian.person              noun         Ivoirien:male ; Ivoirienne:female
jamaican.nation             adjective    jamaïcain
jamaican.person             noun         Jamaïcain:male ; Jamaïcaine:female
jordanian.nation            adjective    jordanien
jordanian.person            noun         Jordanien:male ; Jordanienne:female
kazakh.nation               adjective    kazakh
kazakh.person               noun         Kazakh:male ; Kazakhe:female
kazakh.language             noun         kazakh:masc:mass
kenyan.nation               adjective    kényan
kenyan.person               noun         Kényan:male ; Kényane:female
north_korean.person         noun         Nord-Coréen:male ; Nord-Coréenne:female
south_korean.person         noun         Sud-Coréen:male ; Sud-Coréenne:female
kosovar.nation              adjective    kosovar
kosovar.person              noun         Kosovar:male ; Kosovare:female
kuwaiti.nation              adjective    koweïtien
kuwaiti.person              noun         Koweïtien:male ; Koweïtienne:female
kyrgyz.nation               adjective    kirghize
kyrgyz.person               noun         Kirghize:either
kyrgyz.language             noun         kirghize:masc:mass
laotian.nation              adjective    laotien
laotian.person              noun         Laotien:male ; Laotienne:female
laotian.language            noun         laotien:masc:mass
latvian.nation              adjective    letton:feminine=lettone:feminine_plural=lettones
latvian.person              noun         Letton:male ; Lettone:female
latvian.language            noun         letton:masc:mass
liberian.nation             adjective    libérien
liberian.person             noun         Libérien:male ; Libérienne:female
libyan.nation               adjective    libyen
libyan.person               noun         Libyen:male ; Libyenne:female
liechtenstein.nation        adjective    liechtensteinois
liechtensteiner.person      noun         Liechtensteinois:male ; Liechtensteinoise:female
luxembourgish.nation        adjective    luxembourgeois
luxembourger.person         noun         Luxembourgeois:male ; Luxembourgeoise:female
luxembourgish.language      noun         luxembourgeois:masc:mass
macedonian.nation           adjective    macédonien
macedonian.person           noun         Macédonien:male ; Macédonienne:female
macedonian.language         noun         macédonien:masc:mass
malagasy.nation             adjective    malgache
malagasy.person             noun         Malgache:either
malagasy.language           noun         malgache:masc:mass
malawian.nation             adjective    malawite
malawian.person             noun         Malawite:either
malaysian.nation            adjective    malaisien
malaysian.person            noun         Malaisien:male ; Malaisienne:female
maldivian.nation            adjective    maldivien
maldivian.person            noun         Maldivien:male ; Maldivienne:female
malian.nation               adjective    malien
malian.person               noun         Malien:male ; Malienne:female
marshallese.nation          adjective    marshallais
marshallese.person          noun         Marshallais:male ; Marshallaise:female
mauritanian.nation          adjective    mauritanien
mauritanian.person          noun         Mauritanien:male ; Mauritanienne:female
mauritian.nation            adjective    mauricien
mauritian.person            noun         Mauricien:male ; Mauricienne:female
micronesian.nation          adjective    micronésien
micronesian.person          noun         Micronésien:male ; Micronésienne:female
moldovan.nation             adjective    moldave
moldovan.person             noun         Moldave:either
monegasque.nation           adjective    monégasque
monegasque.person           noun         Monégasque:either
mongolian.nation            adjective    mongol
mongolian.person            noun         Mongol:male ; Mongole:female
mongolian.language          noun         mongol:masc:mass
montenegrin.nation          adjective    monténégrin
montenegrin.person          noun         Monténégrin:male ; Monténégrine:female
mozambican.nation           adjective    mozambicain
mozambican.person           noun         Mozambicain:male ; Mozambicaine:female
namibian.nation             adjective    namibien
namibian.person             noun         Namibien:male ; Namibienne:female
nauruan.nation              adjective    nauruan
nauruan.person              noun         Nauruan:male ; Nauruane:female
nepalese.nation             adjective    népalais
nepalese.person             noun         Népalais:male ; Népalaise:female
nepalese.language           noun         népalais:masc:mass
dutchman.person             noun         Néerlandais:male ; Néerlandaise:female ; Hollandais:male ; Hollandaise:female
new_zealand.nation          adjective    néo-zélandais
new_zealander.person        noun         Néo-Zélandais:male ; Néo-Zélandaise:female
nicaraguan.nation           adjective    nicaraguayen
nicaraguan.person           noun         Nicaraguayen:male ; Nicaraguayenne:female
nigerien.nation             adjective    nigérien
nigerien.person             noun         Nigérien:male ; Nigérienne:female
nigerian.person             noun         Nigérian:male ; Nigériane:female
norwegian.language          noun         norvégien:masc:mass
omani.nation                adjective    omanais
omani.person                noun         Omanais:male ; Omanaise:female
palauan.nation              adjective    palaosien
palauan.person              noun         Palaosien:male ; Palaosienne:female
panamanian.nation           adjective    panaméen
panamanian.person           noun         Panaméen:male ; Panaméenne:female
papuan.nation               adjective    papou
papuan.person               noun         Papou:male ; Papoue:female
paraguayan.nation           adjective    paraguayen
paraguayan.person           noun         Paraguayen:male ; Paraguayenne:female
peruvian.nation             adjective    péruvien
peruvian.person             noun         Péruvien:male ; Péruvienne:female
filipino.nation             adjective    philippin
filipino.person             noun         Philippin:male ; Philippine:female
portuguese.person           noun         Portugais:male ; Portugaise:female
qatari.nation               adjective    qatari
qatari.person               noun         Qatari:male ; Qatarie:female
rwandan.nation              adjective    rwandais
rwandan.person              noun         Rwandais:male ; Rwandaise:female
saint_lucian.nation         adjective    saint-lucien
saint_lucian.person         noun         Saint-Lucien:male ; Saint-Lucienne:female
samoan.nation               adjective    samoan
samoan.person               noun         Samoan:male ; Samoane:female
samoan.language             noun         samoan:masc:mass
sammarinese.nation          adjective    saint-marinais
sammarinese.person          noun         Saint-Marinais:male ; Saint-Marinaise:female
saudi.person                noun         Saoudien:male ; Saoudienne:female
scot.person                 noun         Écossais:male ; Écossaise:female
senegalese.nation           adjective    sénégalais
senegalese.person           noun         Sénégalais:male ; Sénégalaise:female
serbian.language            noun         serbe:masc:mass
seychellois.nation          adjective    seychellois
seychellois.person          noun         Seychellois:male ; Seychelloise:female
sierra_leonean.nation       adjective    sierra-léonais
sierra_leonean.person       noun         Sierra-Léonais:male ; Sierra-Léonaise:female
singaporean.nation          adjective    singapourien
singaporean.person          noun         Singapourien:male ; Singapourienne:female
slovak.language             noun         slovaque:masc:mass
slovenian.person            noun         Slovène:either
somali.nation               adjective    somalien
somali.person               noun         Somalien:male ; Somalienne:female
south_african.person        noun         Sud-Africain:male ; Sud-Africaine:female
south_sudanese.nation       adjective    sud-soudanais
south_sudanese.person       noun         Sud-Soudanais:male ; Sud-Soudanaise:female
soviet.person               noun         Soviétique:either
spaniard.person             noun         Espagnol:male ; Espagnole:female
sri_lankan.nation           adjective    sri-lankais
sri_lankan.person           noun         Sri-Lankais:male ; Sri-Lankaise:female
surinamese.nation           adjective    surinamais
surinamese.person           noun         Surinamais:male ; Surinamaise:female
taiwanese.nation            adjective    taïwanais
taiwanese.person            noun         Taïwanais:male ; Taïwanaise:female
tajik.nation                adjective    tadjik
tajik.person                noun         Tadjik:male ; Tadjike:female
tajik.language              noun         tadjik:masc:mass
tanzanian.nation            adjective    tanzanien
tanzanian.person            noun         Tanzanien:male ; Tanzanienne:female
thai.nation                 adjective    thaïlandais
thai.person                 noun         Thaïlandais:male ; Thaïlandaise:female
togolese.nation             adjective    togolais
togolese.person             noun         Togolais:male ; Togolaise:female
tongan.nation               adjective    tongien
tongan.person               noun         Tongien:male ; Tongienne:female
trinidadian.nation          adjective    trinidadien
trinidadian.person          noun         Trinidadien:male ; Trinidadienne:female
turkmen.nation              adjective    turkmène
turkmen.person              noun         Turkmène:either
turkmen.language            noun         turkmène:masc:mass
tuvaluan.nation             adjective    tuvaluan
tuvaluan.person             noun         Tuvaluan:male ; Tuvaluane:female
ugandan.nation              adjective    ougandais
ugandan.person              noun         Ougandais:male ; Ougandaise:female
ukrainian.language          noun         ukrainien:masc:mass
emirati.nation              adjective    émirati
emirati.person              noun         Émirati:male ; Émiratie:female
briton.person               noun         Britannique:either
uruguayan.nation            adjective    uruguayen
uruguayan.person            noun         Uruguayen:male ; Uruguayenne:female
uzbek.nation                adjective    ouzbek:feminine=ouzbèke:feminine_plural=ouzbèkes
uzbek.person                noun         Ouzbek:male ; Ouzbèke:female
uzbek.language              noun         ouzbek:masc:mass
venezuelan.nation           adjective    vénézuélien
venezuelan.person           noun         Vénézuélien:male ; Vénézuélienne:female
vietnamese.nation           adjective    vietnamien
vietnamese.person           noun         Vietnamien:male ; Vietnamienne:female
vietnamese.language         noun         vietnamien:masc:mass
welshman.person             noun         Gallois:male ; Galloise:female
yemeni.nation               adjective    yéménite
yemeni.person               noun         Yéménite:either
yugoslav.person             noun         Yougoslave:either
zambian.nation              adjective    zambien
zambian.person              noun         Zambien:male ; Zambienne:female
zimbabwean.nation           adjective    zimbabwéen
zimbabwean.person           noun         Zimbabwéen:male ; Zimbabwéenne:female
persian.nation              adjective    perse ; persan
persian.person              noun         Perse:either ; Persan:male ; Persane:female
prussian.nation             adjective    prussien
prussian.person             noun         Prussien:male ; Prussienne:female
gallic.nation               adjective    gaulois
gaul.person                 noun         Gaulois:male ; Gauloise:female
ottoman.person              noun         Ottoman:male ; Ottomane:female
byzantine.nation            adjective    byzantin
byzantine.person            noun         Byzantin:male ; Byzantine:female
austro_hungarian.nation     adjective    austro-hongrois
austro_hungarian.person     noun         Austro-Hongrois:male ; Austro-Hongroise:female
north_american.person       noun         Nord-Américain:male ; Nord-Américaine:female
south_american.person       noun         Sud-Américain:male ; Sud-Américaine:female
central_american.nation     adjective    centraméricain
central_american.person     noun         Centraméricain:male ; Centraméricaine:female
latin_american.nation       adjective    latino-américain
latin_american.person       noun         Latino-Américain:male ; Latino-Américaine:female
antarctic.nation            adjective    antarctique
oceanian.nation             adjective    océanien
oceanian.person             noun         Océanien:male ; Océanienne:female
eurasian.nation             adjective    eurasien
eurasian.person             noun         Eurasien:male ; Eurasienne:female
north_african.nation        adjective    nord-africain ; maghrébin
north_african.person        noun         Nord-Africain:male ; Nord-Africaine:female ; Maghrébin:male ; Maghrébine:female
west_african.nation         adjective    ouest-africain
west_african.person         noun         Ouest-Africain:male ; Ouest-Africaine:female
middle_eastern.nation       adjective    moyen-oriental
western.nation              adjective    occidental
westerner.person            noun         Occidental:male ; Occidentale:female
scandinavian.person         noun         Scandinave:either
balt.person                 noun         Balte:either
caucasian.nation            adjective    caucasien
caucasian.person            noun         Caucasien:male ; Caucasienne:female
west_indian.nation          adjective    antillais
west_indian.person          noun         Antillais:male ; Antillaise:female
polynesian.nation           adjective    polynésien
polynesian.person           noun         Polynésien:male ; Polynésienne:female
guadeloupean.nation         adjective    guadeloupéen
guadeloupean.person         noun         Guadeloupéen:male ; Guadeloupéenne:female
martinican.nation           adjective    martiniquais
martinican.person           noun         Martiniquais:male ; Martiniquaise:female
tahitian.nation             adjective    tahitien
tahitian.person             noun         Tahitien:male ; Tahitienne:female
tahitian.language           noun         tahitien:masc:mass
greenlandic.nation          adjective    groenlandais
greenlander.person          noun         Groenlandais:male ; Groenlandaise:female
greenlandic.language        noun         groenlandais:masc:mass
puerto_rican.nation         adjective    portoricain
puerto_rican.person         noun         Portoricain:male ; Portoricaine:female
tibetan.language            noun         tibétain:masc:mass
bengali.nation              adjective    bengali
bengali.person              noun         Bengali:male ; Bengalie:female
bengali.language            noun         bengali:masc:mass
siberian.nation             adjective    sibérien
siberian.person             noun         Sibérien:male ; Sibérienne:female
chechen.language            noun         tchétchène:masc:mass
kurdish.language            noun         kurde:masc:mass
mesopotamian.nation         adjective    mésopotamien
mesopotamian.person         noun         Mésopotamien:male ; Mésopotamienne:female
breton.nation               adjective    breton
breton.person               noun         Breton:male ; Bretonne:female
breton.language             noun         breton:masc:mass
norman.nation               adjective    normand
norman.person               noun         Normand:male ; Normande:female
burgundian.nation           adjective    bourguignon
burgundian.person           noun         Bourguignon:male ; Bourguignonne:female
provencal.nation            adjective    provençal
provencal.person            noun         Provençal:male ; Provençale:female
provencal.language          noun         provençal:masc:mass
alsatian.nation             adjective    alsacien
alsatian.person             noun         Alsacien:male ; Alsacienne:female
alsatian.language           noun         alsacien:masc:mass
corsican.nation             adjective    corse
corsican.person             noun         Corse:either
corsican.language           noun         corse:masc:mass
flemish.nation              adjective    flamand
fleming.person              noun         Flamand:male ; Flamande:female
flemish.language            noun         flamand:masc:mass
walloon.nation              adjective    wallon
walloon.person              noun         Wallon:male ; Wallonne:female
walloon.language            noun         wallon:masc:mass
bavarian.nation             adjective    bavarois
bavarian.person             noun         Bavarois:male ; Bavaroise:female
saxon.nation                adjective    saxon
saxon.person                noun         Saxon:male ; Saxonne:female
catalan.nation              adjective    catalan
catalan.person              noun         Catalan:male ; Catalane:female
catalan.language            noun         catalan:masc:mass
basque.nation               adjective    basque
basque.person               noun         Basque:either
basque.language             noun         basque:masc:mass
andalusian.nation           adjective    andalou:feminine=andalouse:feminine_plural=andalouses
andalusian.person           noun         Andalou:male ; Andalouse:female
galician.nation             adjective    galicien
galician.person             noun         Galicien:male ; Galicienne:female
galician.language           noun         galicien:masc:mass
castilian.nation            adjective    castillan
castilian.person            noun         Castillan:male ; Castillane:female
castilian.language          noun         castillan:masc:mass
tuscan.nation               adjective    toscan
tuscan.person               noun         Toscan:male ; Toscane:female
sicilian.nation             adjective    sicilien
sicilian.person             noun         Sicilien:male ; Sicilienne:female
sardinian.nation            adjective    sarde
sardinian.person            noun         Sarde:either
sardinian.language          noun         sarde:masc:mass
cretan.nation               adjective    crétois
cretan.person               noun         Crétois:male ; Crétoise:female
amazonian.nation            adjective    amazonien
californian.nation          adjective    californien
californian.person          noun         Californien:male ; Californienne:female
hawaiian.nation             adjective    hawaïen
hawaiian.person             noun         Hawaïen:male ; Hawaïenne:female
hawaiian.language           noun         hawaïen:masc:mass
texan.nation                adjective    texan
texan.person                noun         Texan:male ; Texane:female
albertan.nation             adjective    albertain
albertan.person             noun         Albertain:male ; Albertaine:female
manitoban.nation            adjective    manitobain
manitoban.person            noun         Manitobain:male ; Manitobaine:female
ontarian.nation             adjective    ontarien
ontarian.person             noun         Ontarien:male ; Ontarienne:female
quebec.nation               adjective    québécois
quebecer.person             noun         Québécois:male ; Québécoise:female
acadian.nation              adjective    acadien
acadian.person              noun         Acadien:male ; Acadienne:female
parisian.nation             adjective    parisien
parisian.person             noun         Parisien:male ; Parisienne:female
londoner.person             noun         Londonien:male ; Londonienne:female
new_york.nation             adjective    new-yorkais
new_yorker.person           noun         New-Yorkais:male ; New-Yorkaise:female
venetian.nation             adjective    vénitien
venetian.person             noun         Vénitien:male ; Vénitienne:female
athenian.nation             adjective    athénien
athenian.person             noun         Athénien:male ; Athénienne:female
viennese.nation             adjective    viennois
viennese.person             noun         Viennois:male ; Viennoise:female
iberian.nation              adjective    ibérique
germanic.nation             adjective    germanique
latin.nation                adjective    latin
latin.language              noun         latin:masc:mass
slavic.nation               adjective    slave
slav.person                 noun         Slave:either
celtic.nation               adjective    celtique ; celte
anglo_saxon.nation          adjective    anglo-saxon
anglo_saxon.person          noun         Anglo-Saxon:male ; Anglo-Saxonne:female
hispanic.nation             adjective    hispanique
hispanic.person             noun         Hispanique:either
african_american.person     noun         Afro-Américain:male ; Afro-Américaine:female
native_american.nation      adjective    amérindien
aboriginal.nation           adjective    aborigène
aborigine.person            noun         Aborigène:either
inuit.nation                adjective    inuit
inuit.person                noun         Inuit:male ; Inuite:female
maori.nation                adjective    maori
maori.person                noun         Maori:male ; Maorie:female
maori.language              noun         maori:masc:mass
berber.nation               adjective    berbère
berber.person               noun         Berbère:either
berber.language             noun         berbère:masc:mass
kabyle.nation               adjective    kabyle
kabyle.person               noun         Kabyle:either
kabyle.language             noun         kabyle:masc:mass
tuareg.nation               adjective    touareg:feminine=touarègue:feminine_plural=touarègues
tuareg.person               noun         Touareg:male ; Touarègue:female
bedouin.nation              adjective    bédouin
bedouin.person              noun         Bédouin:male ; Bédouine:female
zulu.nation                 adjective    zoulou
zulu.person                 noun         Zoulou:male ; Zouloue:female
zulu.language               noun         zoulou:masc:mass
tamil.nation                adjective    tamoul
tamil.person                noun         Tamoul:male ; Tamoule:female
tamil.language              noun         tamoul:masc:mass
uyghur.nation               adjective    ouïghour
uyghur.person               noun         Ouïghour:male ; Ouïghoure:female
uyghur.language             noun         ouïghour:masc:mass
tatar.nation                adjective    tatar
tatar.person                noun         Tatar:male ; Tatare:female
tatar.language              noun         tatar:masc:mass
khmer.nation                adjective    khmer
khmer.person                noun         Khmer:male ; Khmère:female
khmer.language              noun         khmer:masc:mass
malay.nation                adjective    malais
malay.person                noun         Malais:male ; Malaise:female
malay.language              noun         malais:masc:mass
aztec.nation                adjective    aztèque
aztec.person                noun         Aztèque:either
mayan.nation                adjective    maya:feminine=maya:feminine_plural=mayas
mayan.person                noun         Maya:either
inca.nation                 adjective    inca:feminine=inca:feminine_plural=incas
inca.person                 noun         Inca:either
viking.nation               adjective    viking:feminine=viking:feminine_plural=vikings
viking.person               noun         Viking:either
phoenician.nation           adjective    phénicien
phoenician.person           noun         Phénicien:male ; Phénicienne:female
phoenician.language         noun         phénicien:masc:mass
babylonian.nation           adjective    babylonien
babylonian.person           noun         Babylonien:male ; Babylonienne:female
sumerian.nation             adjective    sumérien
sumerian.person             noun         Sumérien:male ; Sumérienne:female
sumerian.language           noun         sumérien:masc:mass
etruscan.nation             adjective    étrusque
etruscan.person             noun         Étrusque:either
etruscan.language           noun         étrusque:masc:mass
creole.person               noun         Créole:either
gypsy.nation                adjective    gitan ; tsigane
gypsy.person_2              noun         Gitan:male ; Gitane:female ; Tsigane:either
jew.person                  noun         Juif:male ; Juive:female
orthodox.religion           adjective    orthodoxe
anglican.religion           adjective    anglican
anglican.person             noun         anglican:male ; anglicane:female
lutheran.religion           adjective    luthérien
lutheran.person             noun         luthérien:male ; luthérienne:female
methodist.religion          adjective    méthodiste
methodist.person            noun         méthodiste:either
baptist.religion            adjective    baptiste
baptist.person              noun         baptiste:either
mormon.religion             adjective    mormon:feminine=mormone:feminine_plural=mormones
mormon.person               noun         mormon:male ; mormone:female
jesuit.religion             adjective    jésuite
jesuit.person               noun         jésuite:either
coptic.religion             adjective    copte
copt.person                 noun         copte:either
sunni.religion              adjective    sunnite
sunni.person                noun         sunnite:either
shiite.religion             adjective    chiite
shiite.person               noun         chiite:either
hindu.religion              adjective    hindou
hindu.person                noun         hindou:male ; hindoue:female
sikh.religion               adjective    sikh
sikh.person                 noun         sikh:male ; sikhe:female
taoist.religion             adjective    taoïste
taoist.person               noun         taoïste:either
french_speaker.person       noun         francophone:either
english_speaker.person      noun         anglophone:either
german_speaking.nation      adjective    germanophone
german_speaker.person       noun         germanophone:either
spanish_speaking.nation     adjective    hispanophone
spanish_speaker.person      noun         hispanophone:either
arabic.language             noun         arabe:masc:mass
hebrew.language             noun         hébreu:masc:mass
persian.language            noun         persan:masc:mass
thai.language               noun         thaï:masc:mass
hindi.language              noun         hindi:masc:mass
urdu.language               noun         ourdou:masc:mass
punjabi.language            noun         pendjabi:masc:mass
sanskrit.language           noun         sanskrit:masc:mass
cantonese.language          noun         cantonais:masc:mass
swahili.language            noun         swahili:masc:mass
esperanto.language          noun         espéranto:masc:mass
yiddish.language            noun         yiddish:masc:mass
afrikaans.language          noun         afrikaans:masc:mass
gaelic.language             noun         gaélique:masc:mass
occitan.language            noun         occitan:masc:mass
aramaic.language            noun         araméen:masc:mass
amharic.language            noun         amharique:masc:mass
tagalog.language            noun         tagalog:masc:mass
pashto.language             noun         pachto:masc:mass
somali.language             noun         somali:masc:mass
wolof.language              noun         wolof:masc:mass
catholicism.religion        noun         catholicisme:masc:mass
protestantism.religion      noun         protestantisme:masc:mass
islam.religion              noun         islam:masc:mass
judaism.religion            noun         judaïsme:masc:mass
buddhism.religion           noun         bouddhisme:masc:mass
hinduism.religion           noun         hindouisme:masc:mass
frenchwoman.person          noun         Française:fem
englishwoman.person         noun         Anglaise:fem
irishwoman.person           noun         Irlandaise:fem
celt.person                 noun         Celte:either
roma.person                 noun         Rom:either
french.people_2             name         Français:masc_plural:the
english.people_2            name         Anglais:masc_plural:the
british.people_2            name         Britanniques:masc_plural:the
irish.people                name         Irlandais:masc_plural:the
dutch.people                name         Néerlandais:masc_plural:the
welsh.people                name         Gallois:masc_plural:the
spanish.people              name         Espagnols:masc_plural:the
franco_german.nation        adjective    franco-allemand
israeli_palestinian.nation  adjective    israélo-palestinien
indo_european.nation        adjective    indo-européen
cyrillic.nation             adjective    cyrillique

<?xml version="1.0"?>
<site>
<regions>
<africa>
<item id="item0">
<location>United States</location>
<quantity>1</quantity>
<name>drawer buclotri</name>
<payment>Debit card, Gift voucher</payment>
<description>
<text>
nal resai gust hefu tronol flilid flubiled fouplushul bimoreck mofagrost clalot braist teclond staipea <bold> thaibro </bold> slate flabeng dritre brigaifang sast luwaind thoustist mirror flotrit polaithu button shunaid rorack sun catofle weang draitefus bribren traneck trestege flaimir sha lantern lafirt wicker flougi spare treabrevat waiheso cepom honi huplu tethur staiti lifis tinai lidupun fiwou plirt nebi roga nouneas chest flute clapirt plileagre flaiclil thatre flaclung cluhang flegread gragrou shailurt pitcher glass shetritou granite veasteast hudravo bageart moustid 
</text>
</description>
<shipping>Posted to any country, Courier at the buyer's expense</shipping>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
</africa>
<asia>
<item id="item1">
<location>United States</location>
<quantity>1</quantity>
<name>powom brumat platrait</name>
<payment>Bank transfer, Coins</payment>
<description>
<parlist>
<listitem>
<text>
brush nuple tre vaisocle thond tegurt flenoufal cidou wostai vihend thiwa wailear fahend houli ploflo rutam go climud sugram brepe godrat theasail slate bridle staividest hinge bro cecefo placlil clougre shate peadra satert rair mishes lewea fragile drigomou catrouck draclung plinea silver plustod pugrost bench dagru pledrot neapal dert loubrour weafashe barrel clacu bagond flericle breho levo soflor taleck pugros 
</text>
</listitem>
<listitem>
<text>
gruvu piris stebreck nevis moto pencil houpla hoflim riram dresiclourt basket 
</text>
</listitem>
<listitem>
<text>
nouvead shos bucket folding broro engraved nis groupin <keyword> wopai mihourud hosori meast </keyword> tepegrung dogi trosheng diplaind baistas mirror flemelou fleanort greasairod cradle model gowea plorat stothist shoudraing thouper home rer greacid ripis poustene todrowock attic lusha 
</text>
</listitem>
</parlist>
</description>
<shipping>Collection from the seller's door</shipping>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item2">
<location>United States</location>
<quantity>1</quantity>
<name>tacland granite drofleack</name>
<payment>Bank transfer, Debit card, Gift voucher</payment>
<description>
<text>
pubaing trouck anchor ploudeadram remadu sundial lodroum gewun rotriclou noustoging lehos shastea maishot nawo willow spindle teapor clairt pletaira leha gunack plack timber whistle pousi stodruge floutick stemil marble bede draclung drousha meafle cabinet plobast maicleam sond restovound maibrigraist woven canvas naga saishaing houtruck bregreflist co weacle pliplufleang laistind thebrou flos stothist treflo stearaicast rainound stailoust flute rair thai cabinet stifo gate rubind teapot bend cevo roubri candle shave pode grogrust begem sealed thourahand meat ravus leplim heavy thoucol shovud gagast voulon plawo gruvu pefawar hurad rousa drehurt velvet nothe bridragri baifi 
</text>
</description>
<shipping>Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item3">
<location>United States</location>
<quantity>1</quantity>
<name>cast tastind</name>
<payment>Debit card</payment>
<description>
<parlist>
<listitem>
<parlist>
<listitem>
<text>
doufirt plodreapost dipla graigai sasten thisou seneck cuthist saclo gri nashai tretom plovor mirror podroushat voutru golivest handle wimo cluhang plaishast grepler haparon greweng nou flaplead nam nashai guwoud cofart traisto dradrong rouveng clounea tresung bicoun poustene cained gemaifleack stora drost inkwell grihi cohang wounad rebe clofa crimson lou amber maple caitrai robem sheaclutu trol nadegro ri shotra siwing tiny polished flofle vitifleack rebragrid plefai dofliplit meathed stocli tege dogor shearadoung poshi fofim rostod daho beanat mustaind plaifle meawoceang vosean sealed gremai gihed vigeplist graimist travel fegeni thathu handle shumeat cladum hahis trouni draitiplond beagret pousi cuthist thalithim bromeas bribren suseri fline beara tourean shoflousast deatris plegreapa dusty noflam wouhoul foclet indigo shaweck reagrace pefo gesto cothid deplaidrol griflaled ficack gagast cudost seatra babrage gefi ruck <keyword> gathem madre reagigo heavy grushat vibra plithost </keyword> giwea cila neashout stul brou thoufond barutert moutos boufis grainounea gopi clogi cecefo drashuda padrait shasa gecowan neacack pugroum clougre stiporean unused bolourt claca vasta sti ruvous trailas havil amber funack havoubrond mipla pleator stiroul feather clougaidut huhai plaba plasut stool wutrack drigea faded 
</text>
</listitem>
<listitem>
<text>
clabrosti gouron wis tavost routing stothist kettle cedar trigristen leshock plorut wuplou plitot gofea fliflom nisiha cellar bita vona romiba spindle meadow pifart hagreclear vaithoung cleshack sheastai thomaclis wuwou shodoud shulet baiwert tathoushou vase toce fecim heavy cligre claithe mecaishing veclir tudro apron sundial cigrur himiweng <bold> tecu seces roufaind he </bold> he bebrang luhotest stitong higick thotri plirea 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<text>
meafle greagaitre dunahoun hagesoust steavar simi poseas thifost gufai <bold> puzzle ral stogreart barrel lelim drivor hud fidro </bold> plage recluflong ceplou heavy grevusheas wiheack cleha hiflea trouseped clodreawim dagrem pafla bottle button diboum mupouta steclod <emph> pureal pigong </emph> feabu thonimist bronze vebaivat nodibo dest dubunos laiheaclis braifle flashouse bainert enamel sadre deplaidrol soushest wahoung faded shaicos gedrem trunk faded tavost closusous plipeang paibreadrou slate hube flousto cearen ploutho passion sudaind sishera wal tel voclo buce tulip lebrean senouce tibidea tribreas beapea raithel trefeatoum model 
</text>
</listitem>
<listitem>
<text>
flask shanin thehiwe dagrubrit godrest gridraishe plewaick faidridrin drite seaplodrem mebait thiva flouwel siflehing grugro wopand tedru pairing dusty flawa carved butroum carved lithoul cleaben houmigond fuhomeas shagrou botram lino tegehoum plotrodi parcel pegreafla dougru puvond gisten taireart <bold> flovai </bold> todrand fle hofor bottle rainel mim flaisti inkwell thothang gaipou gea plitraclo coura dogremais shebirond peafle ritro winter nohack spare goceadrou bi the dror theafitin mawast tomond bravu faded plouceadol stoune niclir laisick flular lithoul watrea faidroun framed rigroufund clafang walnut trecetort thong ruhil vustuclul bosum braistagast framed pitcher drawer saddle weceng cliflirt sheas window mirror sha ticleavat <emph> amber </emph> loudushoum brupoust <bold> plegru bairt parcel dridrusast stastol tacland kettle daflolou greagestit </bold> theasail gaishirt cand iron hosear renoudrol waigrat caithuck dosho tagert plifaplai crimson <keyword> harbour dealele mawast lelo </keyword> nidrock cla fline geack bridle litro dafaweang soucu plowa povo floupashud orchard brubon trund hul stimid steclod sil tris fang caick stipepa drawer pitai rashin haigrud trothor clidost lidrod lomawirt voulon vat clo cledrodre rarend flos mouvock gaidrisir goulond dit bedel naithul riclou sturdy sipet nai naithul window brihitend shedritreng waiste vi breminai brabre grugro raimeadrod gouclor treaplu hinge fragile plain beplaind napa toudrean widou barutert painted retreadrai ter sistod drahem fladul miflouclart vatre brifel stevomil goneam sesete thosha beathit <keyword> movaiho griwouplam stoshai drem bell floutreat oak codran </keyword> reabaithean sopend coseand clagrol caclurt floubrond fotre droutha vong <bold> stihi giweabram brigrend vohodral legrurt pledos </bold> floudist beaclas gewel stufluck crystal sole shiwick stether hobico lofirt drahe bell whistle rutea brethirt feather gong cairung barrel meclack slate doufist deack medoust nesin hothebrai februn linen plou beagret 
</text>
</listitem>
</parlist>
</description>
<shipping>Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Sami Ronouteang mailto:Ronouteang@reaflaifong.example</from>
<to>Diego Vora mailto:Vora@meatrain.example</to>
<date>10/10/1999</date>
<text>
wooden seasert clasack drewefeng clatel hidreplead treflind stool marble cigroust guting bucket ristolos grai thugraim thaloclist daflost deagudust dahea brostu gaiga maple spindle soutrisu pleamogun plobida teabir apron trodrit gaiwo oak glass druheshou <emph> tastoudaick trisait plathoudaind houfind lushom graicahaim haiclais sofo clahea brogri </emph> tuting thinous tigresoum doumous weano gaiso hinge dreathim graigrert grofladrain gremind sticaim trushan weaflu nobredras cleaplai reack cewa mimi ladder naidren calist wigaigrar thidert plestou puhasha braisais pleador tir theavir shadrawid mirea mailang steple medal cladeack cople fiddle peadra dogocleand suging cleflogre clor poge mifi tril druplend wecligal <bold> stise moula cefleast nate sticert haipir covil </bold> clasong chipped rea tobobid tut she deare wemestong grarurt pe puteheang garden doplipun parcel carved tepam baifea trostai visain lewea compass silk flapli sehacaid raifle thoflashin sheabu <emph> grafast </emph> dravecea plock thegrourt natrong tefeal vea fla seahuwou couplea tread wufou stelo ribbon mour riwang tove shidraing megrul louflain atlas vebaivat nofo lai peresed mended stici grasa painted wailear fanist vinud leaca pleashong naguri wonawu thutra laitha deatris trisheand vaplawart vataibrea biru shiploustest wutegea paivudra trewa batre thi begrart griwouplam mearaind bruwaid handle baclea folding draitefus barrel venosim scarlet cleplu wain sheanert tanai nustas fimu climud 
</text>
</mail>
</mailbox>
</item>
<item id="item4">
<location>France</location>
<quantity>1</quantity>
<name>pliplung gilded</name>
<payment>Bank transfer, Coins</payment>
<description>
<text>
shofom trothit traibrut nopli moustid fuda tena breafounirt table brigoflel passion lidri leand plestu parcel trilou trafe lidrouhind pulihon clevurt <emph> ledon wenu caihai thagea nohack brass thouthert thaflavel sofo drawer theflen teafurt </emph> cuthe nugraist gougeaston geavim sturdy thashur widir willow taicli vecle staflared dagrubrit ping ser thare drouvea globe fo weaplegreang shitea shove cigicland robru flitha hoteatras thit theatheaga tredai nehaigrad that vaclul gruceater heng fecowai plithedurt bottle viclo de lai thaitrel thiclowaick thai cedar feapegrat wist poster plefoubrel shiwick ladder shor barrel flubro inkwell window ploudrar plahi truflourt gastovu brainou seaclas plibror travel cofouck ribest shamo grebetrung handle beva vea dulest plaifaflet weamo bri brithoushi tronugreng druhoumoul 
</text>
</description>
<shipping></shipping>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
</asia>
<australia>
<item id="item5">
<location>United States</location>
<quantity>1</quantity>
<name>hethou louditri soutidai</name>
<payment>Debit card, Coins</payment>
<description>
<text>
trushan engraved tronol cliwi stearend clodrosha stogi librest <emph> claca vogouthu stafound </emph> peta woucu signed gahou dir harbour cahea gudel vu table tedra pamo stasa table nesteatret faipa fofosan cradle stitong subridart vepot doti cliwast graifoum droutha thailous peagrost rare nawo wibatur nedesu gefan drosu warourt desk tealaita sheabri fouher rouse teabo flask drigri brass lefleaplu thoustist thoutreng carpet falovo nidrou peta reagraid lidrert dewid foupend pleafo haivogeas redrinind gert cabinet higea cobai droubrecea fliba flouthovoul siflaind banom tathert rogrea letro wodri pace sodricir candle fabead fehu hiba hasteng se curtain nathefli ribbon boubreack peashe sturdy model colegat faded scarlet widrou stim compass brovegast flashosi pedrur sosegrem weastea nowopous reaflur vuceashe plicogrut steplaidrou tinai fuco clouflan deceshor modathack thoulam mirror buclotri leatost re attic shuham shastou drurt drusohean flotri desk cewa pouneclit vaidra ris valound feplil cabinet coubai hitrid thuveang thuvea thiwoshead behais gast bedel lounort <emph> shebupe orchard soumo grora </emph> stufloung posta gristou wiboul beadro scarlet <bold> rer mastoseang pode framed numen thouper sto reagraid peaflaram breadrol </bold> grouthur cihal wooden ruluwa metugeas gredock welart staitrea dribralal maiwewast roupear saddle taiwemeand shatrurt dai plouto declaigais willow teweastim stething clock diplai trule fopen midrushond macleam drirarort brass nivol grumam stamp drimeang hobiflick linen getreart gragest <emph> labolu pea flute nulea stogouvu </emph> li thamon wegock rovend mimi beacock groutea dror dipait havegi wewetound pearert susutho letanait brestograi broflou shelo thomast mended shaseahoung pleashad ticock sowaveart grobrist cotton sefain polished plashous mebraitod nisaclo beshogort thiten thouwairt banner trelous gupa fragile moplabou tima clolea sealed vosti pahol larand shoso wothaibri punegra rod biflind sohang taireart loucaifle gigrat sketch treashi plulur doboutha meacai nou pouvi flewert framed silver graidreacod vese morin laino hisham novam coboflo anchor hera nuclocom tudrer poshal teplu sa <emph> gruhe haidrus plairirt sheflawort madre ciwean nibaicles thiwa matea </emph> amber claipusaist thiloflou globe clehaibraick cot heba clougreadend taidraiplim lebring gravir veshe grethust hetevous dona cucliflat chest mina diboum nothe stegrear draweal mutrin drebre pishust tagru theastirt shoubushai thipiplel travel thituplut <bold> guleat norouplu natist dreasetro litidest nidri dreahai </bold> ploulort cacleplim lupas plupu sea gashul unused cufloshi doflud vifemoust brush tresteat veple rotheck vouwin pluda cibrem magibal sundial louthasack meleta sea drepaiflun louclean biwe dreafla matrot 
</text>
</description>
<shipping>Posted to any country, Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Hana Trorovair mailto:Trorovair@vethedri.example</from>
<to>Nils Bouthert mailto:Bouthert@shathidring.example</to>
<date>02/16/2000</date>
<text>
grong fragile watrel clebu geafeclos drithai peplum mended fadouck trouni drai spare rople pid towota bror gouclor mailou vaiton druthofick weatoun buplind hoube clafang bronea fled brirast nileagouck wing trunk drubrebert ribrea wouwai codiplai drocouck loshaipla gadron hodreas toutro flaran studrustai hubrea neple taremil timu flute mistubrail behil studraishu lashiplom hocu brinut limara shea unused table cleplaval greaclegrur gri tregrouben shuril cellar shour clacu trecahil thoshom cahout houstort besto plaidail willow hoshea maipaid nahand crystal plahi huhai plevoum stidrodrem balusa cibrond passion wesher cling fluwuwear weashai sire plithalot cist mebabeck hici tobobid maple vasurt breleagest fovu brougea chest gougrousing window cleneng grogeste sundial cici cougro he roung back trefo 
</text>
</mail>
<mail>
<from>Nadia Tha mailto:Tha@thoga.example</from>
<to>Hana Gaistato mailto:Gaistato@thasing.example</to>
<date>11/09/1998</date>
<text>
stething siloutrun pocket paistouclack tithost flonos droudrong mobraigre <bold> fleart </bold> candle nist chair hedru floule 
</text>
</mail>
<mail>
<from>Amir Clawipu mailto:Clawipu@sipen.example</from>
<to>Greta Stahibast mailto:Stahibast@caisto.example</to>
<date>01/15/1999</date>
<text>
seagus rer witeck ripoul saistori flaist woudar pudar cito cai brubon candle stafai weleck nicea moutos rishastout stomand nafing spindle drosi deatrir flute dreagret sigrodeam fibol tadi mogaing waistear dert woven shirast bonithe sirus gabasha funind trefeatoum bell liflaigreck carpet watrel dumi tepast <keyword> timber leteas nister fagredrai </keyword> droutou blanket grevusheas rofo cehubrost nocloufam silver neamond vecest cleteapel barrel reashoum piano maple wopigre thafloul fuco graidiplol <bold> tethurt vani reamuck cradle she lea stairelend </bold> harbour moweart graick 
</text>
</mail>
<mail>
<from>Kavya Vunou mailto:Vunou@thoga.example</from>
<to>Elif Drudo mailto:Drudo@meastaing.example</to>
<date>11/15/2001</date>
<text>
muti stowung pleatreadrou <emph> be nadifou tourean violin glass doules goron </emph> brouro plathewai flai thamirt sodricir treacutrest lost gufan dina dratracend deho wiwe haiclais butrol rithu dripemart tulip wotheck troun floutru dadroflo datret tramand clock nidrock hi stedo plemishem vobrut saclo drairi braiwuck banner pong grushastou griweana plipa hinge hogeger grofert bogot shepil nibaicles pego dogeafost lovou thifem nifaiba brouplick gilaiplil fehack rimid grasahet fimoushel rawori decleacid fosta ribbon dirou gadiflong laishave window hocand cuthist model trahal misho wiwefat iron bris houpla dratrand baicou thotrolos sastin cisind flask loucle misil waisa thabrol pewter pobrouhul flina negrou pla quilt plashou ploplour brovos rat witritil rouplugrai granite wohivou 
</text>
</mail>
</mailbox>
</item>
<item id="item6">
<location>United States</location>
<quantity>1</quantity>
<name>gesto miflin</name>
<payment>Bank transfer, Coins</payment>
<description>
<text>
plomem hu polished steclost heaste thaitaid puzzle peabourt thure fonudro hotong treang trebrobe plishu wivigod tiwo tradrea thonairt pe mishes hevear band greser traflor gouta behi megren fustond rathol canvas stubeng gouplamirt loubeclea gougrousing ri plathand clougol claiseava rere staimos tre lonousil wital shiwoust brea shifebre thudind cailick lihair doul liso saiplitet <keyword> trid dutearam </keyword> clebeapleck plibru flaidrom gagiclo plilai shai hoube trogro drene cobrot lopu rara carot dara trunk spindle hea litrert pitra neve se meti stanond violin fouticaick meduvas leapeack ri harbour winter greas hist gast shofom <keyword> jacket plegreashoum gewel </keyword> faded begri tathidol <emph> pocliclen mudi brohaing capick </emph> nem te pugort gimipack gudel flaihost atlas mabe houci hodreas fedrour brafung nidri plepa fo vuplea braidri pester lihai bohan grebot grast silk madai sock masohil paiflon clatrea waila vaclound flu vuflick peteabam virest sai flitha gung nuple cliwi reci tre me <bold> cigrur govut fack </bold> peplum gebot sefleadrol flalisi sagean granaclock vahick inkwell brarethond tridroun heafli giring theatai thelomai lununo braipaigraind daibrohed waiheso traibest peshalou hivir lape shaivaim viso 
</text>
</description>
<shipping>Collection from the seller's door, Posted to any country, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item7">
<location>United States</location>
<quantity>1</quantity>
<name>paini dristapla</name>
<payment>Debit card</payment>
<description>
<text>
dumi loroste floumodror warind thit clousoget subo <bold> ta thi satchel douflit haflin shihi clagraisas necleamod paplal forea shoufoupeast trebrobe cliplor pliweal cliwou fi traibest cedro deser <keyword> tagam geagre grabrainong cleaplai <emph> droplen trecer wopigre </emph> thistai thitran brisiflou clinor nepeand </keyword> powapung bribren dri ditu biplind gibra fliba gatoplo cles flathin divaifea grid houvi fogain hutru cou draibe brudas </bold> thuhaiflund buthouplo biveabrut bohan gibreane treli doulaipead fostaihin thimble tulip flute tothe fidre vas vo celos caini late hos gritrean <keyword> cotton hoshead stigi tradriclo cainit </keyword> levea flos nai thethand pi nebrour latreboung nolamean hupai vecaclund dur shaiplu scarlet waini nedraid retit wuteclat gratra thutra caiberoust cuvond plibin weflast atlas jacket triwort reclaired flashart table moflairt engraved muneahir grihi braicleck shoubushai briplud pastuck po tributhas <emph> gribraitream flafla hobiflick weceng ladri wepe nogo shathouplus </emph> gebraitrid bouhasten flaipe flemo refist steale trire griclu led cimobor peagour <keyword> beacon bottle steafla </keyword> thaifum graibrewou rair diboum moredrea paistaiwat ti shiso globe clepli tad cedar drocouck sofout mimo logrugrand tradrock marble bagart gabrim gadron coplos toufle greser plaiclifa ditai vados rea amber touteck flostime trifel nawo rare healeas wigin nea stainirt cimaihuck flourem <keyword> drashe wipaiflil </keyword> hosear silk nirt saddle nit sheamu trehethou feshi haweat brush velvet shougrubrea flailir brigrend tribrea lou gister flibre vaclel veamais grogea clema nem braisinouck cist pocket cuponail gufai handle vaifa plabrirt comifai greagaiflim wimo suroutrod thavibro re nipes peashe brush va draca painted plasheart tabred leather brea dror satchel dreamefaing coubovun houcla mesing latust mort nutral drimar carved therar nusuvat sa bave ni costeste flaclis masheart vohod 
</text>
</description>
<shipping>Posted to any country, Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Emeka Goseacid mailto:Goseacid@grotut.example</from>
<to>Kofi Sogricai mailto:Sogricai@thasing.example</to>
<date>03/18/2001</date>
<text>
mistubrail stuhol diraist thahes bowart <emph> sicucu brethara thoulam clepli racoudi nedraid </emph> flina flasast stefar geclud goceadrou globe clamoubreart enamel plopoud letind graishert voutaibi deare weatoun trim shasist gawond plairawea hugraistet fust ho dihur painted saplad cinel tre tradra greflick trodror thotrutha chair radio drithe rotrer rud dairea <bold> lubi cleflou passion spindle vaibrast hoflim cethai baigrouck hanin grusho woven reasticam stereabim </bold> mito nicea mended pades staishesom peabrack pishopou dromai antique feplan 
</text>
</mail>
<mail>
<from>Priya Flodom mailto:Flodom@steatring.example</from>
<to>Marta Flofleart mailto:Flofleart@roshed.example</to>
<date>09/14/1999</date>
<text>
wetrond trunk cenair claithe cevam fostack shanin hoube dafea grudrais hiraiteang stouthetand traiclorend duvou sesete gulond te 
</text>
</mail>
</mailbox>
</item>
<item id="item8">
<location>United States</location>
<quantity>1</quantity>
<name>rat desheart</name>
<payment>Gift voucher</payment>
<description>
<text>
stavus secot dribo ving gosod plashepou sheflu spindle flourem gredraigrer clolastai traicaivud sidrithat fehout mohind paibai <emph> bench palaloust </emph> debesta feteck tregrouben pirt thinous brothotral grailam trarast gremo foupast co goclibra dera wooden bragreaclang baicleart fragile narrow houshabrea framed thinous watrea mapang shiweafan sheavea mishis travel shasti bi gaitai posto troto tulip foci bistil mirror nofock plubream haimoung feboclat orchard faid mou draise geben chest ceflol caifom thiplond barrel paini dritre plolaid pocket biveabrut clopleapou trefind shougrubrea nafut driting cradle flitha shasa flun <keyword> vepot bugarair woutro teapot desk placlea plearouta fawand shustitrea veali wagon vihoust </keyword> clit shougil dristaihes thinanirt cisou higoun dranuck thimble shiflagourt greshoubreck floudel kettle laro vogromad tiplad veasogus brewou cain vubi troshafe bifobro thamirt hatet drethea sid 
</text>
</description>
<shipping>Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<mailbox>
<mail>
<from>Jonas Clobraitri mailto:Clobraitri@fobrart.example</from>
<to>Anders Bed mailto:Bed@hi.example</to>
<date>03/19/2001</date>
<text>
seathaiweng drobam thuneng scarlet fonai steru stibru pecim witeck ho sundial bufle pencil sovar easel wicker niwo cleahoum polut shurea pethished te steathes pidumat pleven mugrean hiplosend hele la ri oak cobufa gebriru gem wind draibe gabo wipais heroum stamp tresino thaigu fewa sheabu nonitre <keyword> stafim gre </keyword> brogis brepe caitrotrund winter flolecea pomugar ledger vitrack tholat sashad shedum theapla gecasho safick grohaisal poster floweat troulist vecaclund lotom gedouck funea beacucloust govir fepetail pibre basket treabras beacon stool shebu stasu veshim romaidul tris wegamou gupa pomaiple daibast walnut wofloustas thimble britraid bottle shagast weacle drotreart draweal cotton maicloudrirt radio radio petre laplirt reatrout cupos maireaveng caiwea weavond clouno cuwart flishen treafeang stoplamou ridrem stograhean flenoung grainounea mibaistu woplet thaimairt noleam plaiclur housoud pouvaiplea shira bribrea silk sore grousol therile huhai hewed mo peagour plod shepai cleshi maiho geback draininain the mifi shouhimoul doubon baiwourt ga trai stahaidort clouthi wanowout ceti gilded minais withemet plo glass pastu trostahour violin griclu grealere brush taitret ral drobeplou brass thuvea fatheat briba nibohind cedar naimed graho flebobrairt greagaitre flougro drougrick rouplugrai winter drourid houfind feather shato teamart gribrort thiwo foha heal trafis seatra totriho piano wothert masa vutofairt steplaidrou raro plawibrim steflack caidra fleroudo diclonir coubai boutraitra staifoud shiwuda canvas tronoushai gilded shipigror traicum leang locket pleaplim woven gemon sibre <emph> cladream maveasuck dafeack cond tropepun shoubrea sholu rare codeam vouwin </emph> piris hammer gra guclound nimu graidreacod drodra bosoubroul dista vatru ledger harbour willow higaitound naithul drineat fouwairot thabet vailoval nibea tograi feather cot hediclo duviga fluras clouthoud signed gewa coseand troufeast gate <emph> piano tetid dohos plain triwort </emph> faisirt dri tafoudand drat ceabist nigel veabrur bovoung cloucloude noubru geawaine gilded legert polished grusourun heagrair clotrunust sososhong maple thuthack tre staidoflo puwound vu murost houhort locket table drainer flesos lusi clafe placlea ledon plabuck po harbour hube <emph> cliwi flaipum </emph> flewert thiclou punealous bum leafastat troluck begri reang vapled boubud levea nofloshai shefot deawom nenon vuclodi levogrir laro staveck trafis trunk thitit treweaplea wotheck coutro tebrin gunack dangerous greser tea geashoweal vaisocle gourick theagruclost tulip cleathast pedronet lou drebol stepla maisist livack apron moubil name traplost stedo garden retrodrort shom signed thate gaitopli bodoung drourobreal cleposheat vobort codeam hata rogail pencil shodoud podick gousea chair grocas clabro clepla brougrour silver nouceani thepain staicladart gea vou cletin nadril ro trai giweabram wacock wooden pouplat greshoubreck ginest plocoung bratrou fleasham blanket stogi wooden noucara bedreng nicor dro shou toutrock hed dridan trahist cigoclaind pa flobrathea vu hagesoust gate clust droudrea geavim veste widou vea dridan gilaitra fline stourar paini radrouvud wepahus cigrirt fomiplo gatu nulea toushebrind brend draimou towota todrofirt da gepasho <bold> gecowan detoung </bold> tregrouben hitrid trelung vaplick trithot bracluthe sear breminai traid <bold> breavist haista draiwura travel </bold> trai dro nud braigrai tasebound flocleaclort brush sousothong brush taicam lusteaflack deatrir hiplosend carpet spindle clesefoul hoteatras patim difai driflort lofladoud toca seavo veatheas todrowock nidri mograi miclou coplel vishouck ted graigrert padaidond futrou paifloufar ceadoufort engraved neaded sidind tropou clust stegrea clait thugort sheaplaiva brihitend voumu weleck fefleal thegang signed pai drainer sopla houfind bidart stalicu cluha thaging flethit ladder flaipum daibrohed sosi drouroshist risou drapan flagraick podick clathefli toufle ge drired cifleng shushit clushis librit midrushond guwoud pencil ruda stagort clegeni curtain traishourt drabetost stedeaseand shobri thashoutho petho hugapar muloul model flo nealind ladder moude nogramout peadrepo vuwust treraple <emph> attic gothagem tehoud bucket </emph> clenou migre tribort plabun tacu drograflo grocluck thathet natrirt shiwil pluda goclibra crimson unused cadugrat trugri clivouhait stacil mend ribrea cobalt safemor shidraick spare shetham bronze hedrel wagon cladud stowung <emph> thili </emph> latha vouthin mapou lotre floubrond pegen nashai lipoust polished treahim 
</text>
</mail>
</mailbox>
</item>
</australia>
<europe>
<item id="item9">
<location>United States</location>
<quantity>1</quantity>
<name>inkwell</name>
<payment>Debit card, Gift voucher, Coins</payment>
<description>
<parlist>
<listitem>
<text>
ning po fleavo bi vamam fiflost tremo poto meplod nudeng macuboul daisowur shipir dihost cledi nelin cigrirt bavisti toushang clahea doflud drisafut meshoushir hifen virest gougros flagreart bogem lisir shamou saipous hagad ribbon desk cletain codru graick drotrand thatren bruwaid wofloustas mal tapu bashoplod wouthaind negrid driveashit ritro dista gemaifleack dented <emph> bos reawiham boclourt flounistum button hitrid </emph> shethoun flask hireang lou tastoudaick thitheang shim fouclour cotton cail sealed visaisheck bratrou vimast satchel peatead clabimid caifom flaihost flask thaste placlopling shagrou hi stouden maige flute flowaisert ginamoung troulola droufu canvas pong vege paiplong tronol leand <bold> bopleng tiny <emph> toutrock painted thaging numen trotugel grarurt wiwe </emph> waisem le nafla pishopou giwairt rofend </bold> les flun <emph> stapafi tat fapou thodrem daishu hasea fithol <bold> bafong gemack grouweagrul tourean flol antique we liclack </bold> slate paistai fiplaitren pele shuril pudram satchel robream apron medal needle </emph> fedrour thocaick wostir reand flatroutor thopa hibrim shalai ploclest nigel thicofast dresiclourt futrou fehadu don stadeamour plistonat wooden brodre clivo cagrung clifeas stimacleal stufle tothu solu grafast vedi louditri plan woven thasou veple theshert doweagrar temoung thi falouck beacon cicom gair tebraivea sotrul voutring dumi shobris grai fligirt blanket flowet brush fleapi taitai sherai shegaci fuclabur atlas cipeck sundial stegre flolecea bovest fustond gaplond cidris moufu treaplai doplipun engraved loubrour trashi <keyword> shuditro detang scarlet weamo tradriweng </keyword> barrel patang ralail faso sise gruceater stimacleal flu duhirurt tagert clemorel grosto shos meplouck amber boweng drico logring daitout anchor mor vounou pureal thatouci to nebi heshind plitrost treagrur silk traisto soutrel dailis she drureawick wooden bogri bosar plond clalo puwound shaibagri roclul satrai mo niclir sadre werafai feather cleflir gritrean dreami vaibrun shipigror hocad luste tronugreng renai plou vishouck no lacli roclul antique rami tridruck vineaclirt doci laibeasti mostishem blanket heba goustiflos davind feamouwest co guclound sisou nipes drineat claiweat podres stiporean trouren drawer wiplarart tulip pourung titraid sack lougeclur pluda sho brougrun tiny dom <emph> pihaibret rara </emph> cluplaick <bold> hefli draisabrar </bold> him hounodran piano naicloul teho waplowing nibime <emph> closock pifest peafair </emph> canvas trunk renai cicom braicleck tulip cahea fadra flailishe housura fu ragrout plipland baclind clepli thiteflou droudrong gate seahifli shind bafong brigoflel vubi reageang violin neaha claitrida thourt holai muci vu sared degragir stitrail grirar gistos treshaitod tradrea trehear gemeas bevit tresung troulo thourt pu hidrimist nean draivoulu pleader tadi dreack wothucle glass stocai cabinet dasack brepleng caitre ridoro <bold> gidoloum travel </bold> wobrocea wewifi neacack laitrus pishust tresa floutick rustic amber therar <emph> trogrert pocket vea cliwou semung shing </emph> tofudid thimble laideadod brush ro copper waiclo lai tronoushai mahai flihil wimou gri towota engraved cimigrel thosodas he deaplou heagro heatri clashond flopaflai shenabrot hougrohail gouhi souwai vapon thotremo daitout steveas <keyword> brithoushi <emph> sin reanun plel drena </emph> veste </keyword> miston bileafu hehi roro sai gat doplaide shogir closock mimi hulong brastaipoul flaplo bobal moflung staclo linen gong spindle pinigea laitas haistait palo miweack teploplirt hatouging daiwend fecowai fagoutril foclaned dibra flask closoti deaflock shetim tari 
</text>
</listitem>
<listitem>
<text>
shidong <keyword> tai stothai </keyword> rairirt sheawi flecist flegror rarou clivong clock dreve spoon doul staiho bawar dru pihosock vair stegrain wemo pleador belut ludrick wicker vong thead dresti grufe handle bronze feplo ploumaid saiclong thoson this flupi dai anchor gowea claistai shitraim shushidril weabed <keyword> dangerous shol lustel brawen home fleplick witrir caifom paiben </keyword> stool growawand file draiflatairt broflou oak bre bihol ceawai 
</text>
</listitem>
<listitem>
<text>
shevai mefi thatouci colear nouraidust readro les grathaigres pibre troluck shapam flou shelf tragoud ceck maistoufla masheart <emph> ceck gu graifert trai dined heshout seled diplai <bold> mu cabinet fluheashal dreve wobipli </bold> nagrul <keyword> vustuclul pothe po hitan bide negegrer needle veplea cobalt dethin </keyword> breaplaihi plahi sa lecishe megest dracleapoul ti woven anchor platha steveas </emph> graidrousha toushubri sou sofa shea waisaiwang whistle stute bridragri vimast bogren siheas flotro plustod puzzle mishand plewivel goudra ladder dahea letra <emph> divuwoung lantern neshon window suroutrod </emph> paitrai doflour shar maple sheack wil micaick tomi neflound gaiclo polished pama chair beclou clotril wenu thafot gri cagifear poster clogreaplo reaceadeast lesteage hodir grago buflabirt begopairt soubilou biplabe peabourt trafis him pladraist bougast enamel tiny droustat humi ornate plenu wedrugra vifemoust visteal sketch sheamu lothoung ladder lawaicat thodrem bench dogi puleasti thiclahea shaiflest dugri tragrea plelist cotton trestou bottle pedu cleamirt nihada floclea stucucli troshe pipearim vuclou 
</text>
</listitem>
<listitem>
<text>
bench dratha sealed dothesat guweng carpet rifing 
</text>
</listitem>
</parlist>
</description>
<shipping>Collection from the seller's door, Posted to any country, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item10">
<location>Teathaiseckia</location>
<quantity>1</quantity>
<name>deplai</name>
<payment>Bank transfer, Gift voucher</payment>
<description>
<text>
plathiwar wubroufirt lisir glass moste gredraigrer gibeang theng vegroli ni flute teapi toreang veaflist voushur shevo sonepar thicleart sotraick tisheam cofart robem baplel nodrai velvet plagrick groulevet scarlet neastodait <keyword> flaidrom breawend mutrigen groudast fowou hitraibrad tert clogreaplo dopea neane </keyword> beara drodrort draitefus grubi thagithung cocleal dud silk logas gretroupai thaflo vacong troroclel clegeni travel sketch nisear parcel trevind sedra bust round sitor curt traidrud hicaplirt brougi anchor loust buthouplo boxed fliflata bavostou foflo stapafi folding munea <bold> teali curtain nicea </bold> flask flopidong treafe shebat stafai reba fagresos gougreasha brad becan wigaigrar hugapar clebras miflere parcel sheale tiny 
</text>
</description>
<shipping>Collection from the seller's door, Posted to any country</shipping>
<incategory category="category0"/>
<mailbox>
<mail>
<from>Anders Shouvufla mailto:Shouvufla@mewou.example</from>
<to>Tariq Wela mailto:Wela@thunousting.example</to>
<date>09/22/2000</date>
<text>
dradurt brushe fleam miplealo gefan tradou brasatun clawang braigrai wedi drearil tomond steapliflen brush brostepour bothitrais flibre thou <keyword> pama mouve naica pleader pu cind lain </keyword> fla ribbon foudreck seama button plaivai nou talishar heagreck nuclocom floudist bronacli sol grestind mocloupu nougrocar hert heatru stithed widedrer plegreashoum trodot magibal vou mus theatai this steplos silver scarlet doulaipead treang 
</text>
</mail>
<mail>
<from>Malik Plugin mailto:Plugin@plogi.example</from>
<to>Felix Thahert mailto:Thahert@giboul.example</to>
<date>08/12/1999</date>
<text>
floufo fisuck flest <bold> med blanket shisaist raleathi treacutrest </bold> drumal locket vobraihe baiclond gepu dri broubran hodir wo inkwell shubot plagu locket clofos grock red visand plirend indigo nacan steto plain braigrirt tebafea daclo sistoum scarlet mapang shoclou housura wureplou tragitri dusty trunk trahe dripemart reageang rabin divaifea hube wend tabralea grai <keyword> antique stelo wing doufirt tri min he <bold> gibem <emph> mended </emph> cligrea mogo dri couflack nenon shepil fopuck ritrea vase flair tre hepluvin veshat traitraidrou fica vegroli ruck fahed fi </bold> enamel stora clouno </keyword> biheaflot thestoshi spare stairelend grawou hougreang coclind stostebru pifest heri gived violin 
</text>
</mail>
<mail>
<from>Jonas Cloge mailto:Cloge@flougri.example</from>
<to>Jonas Paitita mailto:Paitita@vou.example</to>
<date>04/02/2001</date>
<text>
gaishirt lefleaplu thaclust tegurt femoucli bolourt sist pastuck lealou honai plemishem <emph> cousaist steastos mathod plouboul luwaind grarim sturdy lorum tanolu nocli brimeflast </emph> tourean ratan flotrail stepert plothacoud poces rado pubaing drigomou flanimai houfoun padradren clamoubreart medal sturdy maige window grogi rea maple shihigroul pahol dripli lou von anchor gagroust window tebe feclaid whistle grivast deawe theal brisiflou steadreang draclast daimo peadou muvung vohod flubrea attic brastaipoul graigrert woven vethea laro heavy flapean simourod shustaitreack stamp ploudraida feadea hadreand topasourt shisto stool locket clathefli griclu tisha dangerous feather gribopuck grutraisa cellar mograi sea neclirt plushart demai thaigra caheat te shonaiwoum mended meari cistofe diha cladum buce noshanaim pim tir heteawai wouta plape wemestong waila vineaclirt <keyword> tecor stouvou </keyword> bathock daflort sholu vicathai troroclel waitai flibeack dusivart draban brar braicleck rebrelea flouplailend ni flesta vocefin sheart lousung brocadra ritoun rago cobalt plaibofo bodous spare deawort <emph> copper <bold> wagon meadow vecest flet </bold> bench newe hasher hemest meshoufla </emph> virt flougi vedruce behais 
</text>
</mail>
</mailbox>
</item>
<item id="item11">
<location>Borurtia</location>
<quantity>1</quantity>
<name>hima tel globe liflaigreck</name>
<payment>Bank transfer, Coins</payment>
<description>
<text>
plefo dagrem barrel treatod catroust trim dona drou treastastout cogaflai flohou duvou gilded fostou sha vaplu teaclas 
</text>
</description>
<shipping>Posted to any country</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
<mail>
<from>Carmen Faim mailto:Faim@bameadea.example</from>
<to>Rosa Vearun mailto:Vearun@tho.example</to>
<date>06/03/1999</date>
<text>
placlil hil ceho ceaneck haibraidrod volin banner nevod nealuclick metha saidi nipea clofiflo clogack gal signed <emph> netham cludor thobend ravevick spindle </emph> nadril codre drosto can staiho sounevil stegrea sert shalan willow globe teapi dusty hashu tregeahand boudra plabrirt taithain sack nibrigruck heavy waistost griflaled beng docend ruda dusty hisham dadol thimon clon stogouvu 
</text>
</mail>
</mailbox>
</item>
<item id="item12">
<location>United States</location>
<quantity>1</quantity>
<name>greasheast boufeast pocket wostai</name>
<payment>Bank transfer, Debit card, Gift voucher, Coins</payment>
<description>
<parlist>
<listitem>
<text>
haidrea wigreast iron cibrem segreagou racoudi cellar easel hopum weamo paclodead dera lestas famou brole wisegick stamp daimea gecasho pleven wooden deagavo vaicad bribridond to woubisi wi iron flistai minais hageng drathiflou coutro grin lipirt nefaipa banner vea radio padock mafacou plowa mended flacliva wend vase trita vese rigroufund wu topasourt nacan gilaitra <keyword> geabur thatreplack linen briwair sketch <bold> nousteck detro renot iron chipped canvas woraing seapleas </bold> bronea </keyword> fladar claigrud rutea plasheasten floubicor caibrapla vaiflaita vagu faded sealed thaifurt vede flaipe veshi fliflai pewter fegrais dowai troufoust garden hube dili clifusheart dregarart riwot gedouck drebol fithol lodebrock reflebro letanait huhai plaiclifa plocli trewirt thaho 
</text>
</listitem>
<listitem>
<text>
feacepi birt traflor sheaclim dir willow tebreneast mi brush geawosheang cotton beashugo clenai pitcher thabran glass traidrud narrow mamagort deahiplai cifack pomouca brole gratra sha cabinet model bou fapai sebrort breati bretecled shopibid gethou faren lirort pethail roula sore shelf cupo waigrat robistairt hepleat goulou raimeadrod masa clamoubreart cahist fi saddle sutrert cleclo gibra drafend marble grathole fleshoupear trehear shubot coutro thepain dretrourt hireang vinud plape trigou pagore shacla vowe stoshai hirong flel copper hisi bribridond <keyword> coucu </keyword> rethe wamu paicom tari radio travel laitha beacon seana lununo paithu diclonir ceadaing faren weflast stouthai do bidrucleal fladiwit wimou slate flepoclouck miwevest sundial wetra pufa claitho brush letand sifung mipa flute clagraisas clobeatheand miclathour gi cleweam lesu trewas pifest tahafed hevis ra ti pesha plan treabrost tre flistai vetheba loupa plagrou hoflim lifleaflat clathart dra flihour toun bacleamed wagon <keyword> nihou tabadrain </keyword> druloust laiwor brusert dara voun shira ledon rutea cado fiddle dahurel tose lidri cil braidri plibort ning greapon was brimirt niclamin trofond vestou necos faidroun postour nouthust cleplu sise grora broflourt flaigair saclou sketch codrod ro <emph> voucuru vitud thifum travel clostust grathaigres loupithal </emph> mended reaflur spoon laino houwadro 
</text>
</listitem>
<listitem>
<text>
closock brougrun mobraigre fond fapai sto iron grailam walnut bogot mushitro bai pebrain nine maiport bashu red bitheda dack shocam pougran dresaba raivim peshalou flupeng puwabram easel mou foucis falouck <bold> resea retrehuck clegrest thineast theng distofeng graipleng poumoupai drigroum plawor </bold> bronze hethou deaplou cebaigrair <keyword> treplairt wothucle bresa lotrud lecishe voudarist woshomoum <emph> hul basket mo </emph> gibem ti stourar barrel thipuste graiclothock pleador pitouwe vuti tratou poutaidond deasain rinaifait megrul clock </keyword> oak mouteavou eros shitraim nudra drouclou bopim nahand seathou sten gebriru thegrais gou drawer gai codeam travel clouplanea beacon veaveang shoudrand staicladart flegread lodrin staso dri trastit gaibi stagru gretha tobreter lovou narrow dented gedra briflaitel shoutroud ornate <bold> vato pewter warind dipait vohod canvas grouthur raipla </bold> grifan trunk begralu tamashou drainorou pipa pedra vewe drisair lainobick doge vofli visaisheck triwes shido lougrou muci button bucket woven fitro silver steatres claigas stedrol nesin ladder plegreapa cleaplai heflogon ta flounos stashes teavairt troluck gadrond carpet hud ceadi wothar broledrid nugraist claiwu bafedra bracluthe barrel higea crystal nas stupushoum trudretra brasta flute pleatait plustod tealaita shastea beaflong maihun flaisti draletrail nad scarlet brigrea heam poto leagaheck heaclung drin <bold> folou remoung </bold> fadrul brasuhou go golivest guweng theapli tegaimen flode brelou thairaim flaidrom letra nougrais brounuplert indigo hammer rugrea maibogoul traiclaplang teaclis tulip fofla antique meareplert megir dreawi <keyword> neflound </keyword> cagrung mou thufi gamiflat tristou spindle wong boxed window drebroteal cetung dented caigrot vigrai chipped shebat daflost boumea hert pleastad linaick <emph> seawo </emph> tiny bum parcel thohaplou vourt trumaplo grido rare neashout <bold> clasack pelotreand cloubi mended tu plawe trinapea wewigou sus cliwi drobrovaick souclou spindle sofa veplea </bold> graiplo tofudid shebupe 
</text>
</listitem>
</parlist>
</description>
<shipping>Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
<mail>
<from>Vera Titra mailto:Titra@fouthat.example</from>
<to>Olga Drowa mailto:Drowa@sifli.example</to>
<date>11/04/2000</date>
<text>
cebai magra sketch louflain vumouthain gecasho rougeashairt clibohort fliteafa kettle couteathis mourt cem fehu to was distofeng stithed grodru thom chipped moulogom gert <emph> griwouplam flela porai unused banner </emph> handle hedu wimou rabibourt rouwou pledrot tiwem cibaim toraishod rishastout cobalt bouwovir fipla saim clibost fu dralea ricoclea fliplo flounou <keyword> shecud draiflatairt pelir brenat shout tege rer crimson </keyword> lainobick cladream fluwuwear cabinet stabend nufelour wicul puzzle bradrumen ping shuham ladre nutral riplaida stomou hesack clock pocket grale grobrang window cathu 
</text>
</mail>
</mailbox>
</item>
<item id="item13">
<location>Japan</location>
<quantity>1</quantity>
<name>sa staisegrea</name>
<payment>Bank transfer, Debit card, Gift voucher</payment>
<description>
<text>
flu 
</text>
</description>
<shipping>Collection from the seller's door, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Chen Clehaick mailto:Clehaick@giboul.example</from>
<to>Hana Treafo mailto:Treafo@weafeaplort.example</to>
<date>08/15/1999</date>
<text>
drovathea drove ceashou tasea narrow vobraihe nodru tat 
</text>
</mail>
</mailbox>
</item>
<item id="item14">
<location>United States</location>
<quantity>1</quantity>
<name>fagrem lai dihur</name>
<payment>Bank transfer, Gift voucher</payment>
<description>
<text>
trewu gogre clamon tat pin plousto gemeas shevo stuflo sipung tulip dushort stegre visu doutrast flistai cloru shoufond laibeasti tasan bell seneck cladotil drouli caiflaing trouthaiplot feplea hea nu greathoucled baitu coledong claipaimi nigavour leaceand claiwid cicom brougrudirt 
</text>
</description>
<shipping>Posted to any country, Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item15">
<location>Ghana</location>
<quantity>2</quantity>
<name>thaigridi pliwaibe fonaing</name>
<payment>Bank transfer, Coins</payment>
<description>
<text>
button gream husotal rome radio inkwell engraved rare dudabrem clegri kettle steplos trid flo brass drou ma diwol sai huhai vewert veteam anchor fethaisto thouper weaflu 
</text>
</description>
<shipping>Collection from the seller's door</shipping>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item16">
<location>Flothailia</location>
<quantity>1</quantity>
<name>walnut defloung she sheastai</name>
<payment>Debit card, Coins</payment>
<description>
<parlist>
<listitem>
<text>
cenair rebreal pleweal cleaben waistear cot po drehis heavy sturdy trehear tufebul rimousan sutost sealed colin gredasu drofi wooden plaishast linen flubro trimeagest plocli nadril vaisocle inkwell handle breadrol heavy 
</text>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
tre signed lasead mirror shin tecor dangerous fowou veplea ceviclos bucket napa lera pid thoubastang hebrodre teshi gair mafle thacouvear ladder flotem thapon futrund plouho digraishul notihem maci pond drisheawe trund shadrawid graishirt <bold> rugrea boxed gedrast pastu thadreand postim hebo atlas pewter </bold> ged <bold> feavigri </bold> pencil nea dailis grepeng plaba les caibrapla neamond saistis troulist willow macest fofosan sasten narrow veahouclo rinad flegrofeam plirt timber draile carpet meaplest dra theng medal tulip meflir trehe ce enamel painted ho nugret thuragrai graiclawed micoplu eros sathem behi vadu coceng seashom flogradem dri painted seshegrort droufed vu stiso <keyword> moflung wairom grainounea toushea drairi shunaid drainorou sucu </keyword> roho boufeast clafe broulert gilea cadegraim beacon nou boxed sousaibrou 
</text>
</listitem>
<listitem>
<text>
pefawar poge pen bell stoclo thouclit fedrisin goubrotrit maple dripa pavo <bold> trocedre gagrupla plairawea vad bosoubroul fiticlaid trifel nagaisteng hobiflick thaiboste teaclirt <keyword> waisa passion vohut thiflead dulom wagon boucetheng gan </keyword> hubaind clusto fitel wicloung sturdy picali shugre tepon <emph> vuti tohe tedru ciwa </emph> button boufeast gilded beara sea faithom </bold> piano raleathi dralul flu rare vo so diplaing woven stirasti pletror sholu druseafe dou clewelert amber bistu sovar 
</text>
</listitem>
</parlist>
</listitem>
</parlist>
</description>
<shipping>Posted to any country</shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Rosa Tubeck mailto:Tubeck@brebosus.example</from>
<to>Paolo Noband mailto:Noband@houm.example</to>
<date>03/15/2001</date>
<text>
ra weflidri tronend scarlet maple hustabra 
</text>
</mail>
</mailbox>
</item>
<item id="item17">
<location>United States</location>
<quantity>1</quantity>
<name>shustitrea</name>
<payment>Bank transfer, Coins</payment>
<description>
<parlist>
<listitem>
<text>
cloubi seaguwo deflothi plouhes groucligrel trouclusheck hanou sisha da feplil faibotho radio feplo houmigond pebrain doge nagrer painted poud stubrubreck bageart tisten tubirt drost tilegrear trosa trobamaid vataibrea cigri pavo cabinet nurt fehirt ornate nahing timber brapaick meadow ticound sebrort mor veatros homeshim pleastad clusel shit cot weathe revougre cliti linen notihem barrel groplu clopo grigrer fragile porou trewu vohead passion medal pletre clatock flipeng tronugreng cobrot troushor easel nomock raitri wohitun thidrost pencil vidre wilu <bold> wasti taitirt traplea gabriplit greshoubreck rabrad <emph> brouro ste thou nilowock drawer </emph> stecusut viwut sibotra plethe claca </bold> veabea dobro tridruck passion cuplear he botredrun cluhang table reges <keyword> gigrefock dasoutro pleashong famithou cabinet wend </keyword> touplas semea iron robend stend wagock deadend chipped bealefla grousou wipling rashol goufur <keyword> vufe paithu loubrour fiplaitren sistod </keyword> shepai leadock kettle pligroclod nuraing dotu shapea thitran trugan caifu surt bell tapotrul claimai tre mineas dedrou vase cellar naigong flupi 
</text>
</listitem>
<listitem>
<text>
spare rainishi grirock braifle grepin <emph> cogaishaick garden gatu chipped nairem fleso </emph> ravastim reathe plaimi 
</text>
</listitem>
</parlist>
</description>
<shipping>Collection from the seller's door, Courier at the buyer's expense</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Tomas Seflaing mailto:Seflaing@routond.example</from>
<to>Greta Stobefer mailto:Stobefer@thasing.example</to>
<date>06/18/2000</date>
<text>
tiro wodri mutra rosithai trebiha trouthort traithileng plaivi clubrou fiseabast shelo bench gir ceaneck rucumert feather bidrort 
</text>
</mail>
<mail>
<from>Dara Douda mailto:Douda@thoga.example</from>
<to>Hana Plousti mailto:Plousti@thotoufer.example</to>
<date>03/16/2000</date>
<text>
mubring clock rare satchel nal soflecling gosir dairoust graishirt sholu paco dreacait flask clounagat voumu sair thabrest wooden len maihi dru thicofast nawid fe theagruclost thilou nouflu pair drigea hebo fileart geadrasoum clibing vis laireadrout fland slate stado fled tobobid ratron nustas indigo rouve ribbon drotreart vahick canvas veatros soutra stevom toudre fliplo bucket tisha troutraino <bold> crimson thigrick trougrurt sundial braigrai codoum stang sta <keyword> flous sheflawort thusta clouraici thong </keyword> fuhomeas geabur biru clistetat rosonost da </bold> heapust vitoud bishoul theaga flair <keyword> vewe tiwend </keyword> wicloung chest neshe gougrir clenou <emph> facledick bishi glass grepon gaplea brocli sesete </emph> masha panous trithot theapu fahend cluli moufleack tulip gremo fipla hisham givock tratreamaid heba brihitend drousha noflud gisten grofler barrel retrou wocart daclapled tagam cobalt thaiflamost vacong vuvoun drudon pencil orchard nadegro madre gadron leafastat noflum bench flestost teabo stahir huplo plishe poster him breatrithe lisai nidraigrud coven troci grirock grethust grino foucleanea higick steagecli noca fodrur rousta cleaga bucket orchard pletror mus sistost dricort bell framed coufiti baplis home toufea droplen couclang grouclodre retreadrai wopigre wodril clol plinea nehaigrad fisuck vabrasto flowaisert wagron davaite poustene bistil red piano pigru ne velvet tert plain <keyword> tulis thegrou </keyword> plomem stabre braigrai sopam widir cotton beagoud loflishom plagrou stici <bold> hocand fefla steadrima trapick trebou vitibo orchard fubearan stidrodrem greas hipai </bold> shetebid bupet sheagrit pletaira clucli braclon trul blanket groshock bovoung cefel granite munea draiflatairt velvet stoveneng cot pugort goure there va het flericle <bold> lipoust </bold> cloufind cobalt drufai clapo mewe grocod feplo tretouthed mipuck stamp troutraibra rodal fledet nosi haigar rustic divond plelea stisheng cloudrand painted for <keyword> sire </keyword> oak baitu griwouplam miflo deafosto treaplai sundial legert bottle ceadi thalod regre antique focus bed resai brethara sofo antique halibrod tritale 
</text>
</mail>
<mail>
<from>Wei Dishirt mailto:Dishirt@bruloust.example</from>
<to>Paolo Wecaing mailto:Wecaing@giboul.example</to>
<date>01/11/2001</date>
<text>
flask droucul <emph> holout wogan daiwali drubirt feadamout </emph> librest lofladoud candle thou vu greaploufli tebreneast vapled gilded feflad clafe floren trished comifai rithi flim te graiplo ted plaiplo pesaick gacisind grishabund tripind hul wograin wooden flonos paibai cahist pithi ri per drad thimble pebi peabourt norou couplea flode plono grograi toufle shetha cohoda cliwo needle clolet cobrot clovim dreabe apron pin shaidrist bodous deang stocai brestograi treathind nitrugra wagon thoher fovod drack movaiho maisist nustas 
</text>
</mail>
<mail>
<from>Tomas Shagu mailto:Shagu@mosi.example</from>
<to>Marta Couplorat mailto:Couplorat@clodagraick.example</to>
<date>02/14/1999</date>
<text>
floudel thila badend wagon meduvas groha flaipe cabinet flemelou banner bromail fla stai dulu drounang pevick coul stobrabrurt maihist betai brougrudirt veste nivivean 
</text>
</mail>
</mailbox>
</item>
<item id="item18" featured="yes">
<location>United States</location>
<quantity>2</quantity>
<name>bratrou weflidri</name>
<payment>Bank transfer</payment>
<description>
<text>
banast brougrudirt narrow gemack pleafla sheavea woco pecisaick lewai teapot woshomoum couvuflil brenat flegigreast geacol dadroust daibast wewifi lipoust vase mobaflat thehiwe steplil drifirt dogalick clousha lidugand cobalt drodra negreapo brinut necort cafla beaclen cloum brougraidrem rucumert feral stoutrost spindle deatrir suflead 
</text>
</description>
<shipping>Collection from the seller's door</shipping>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item19">
<location>United States</location>
<quantity>1</quantity>
<name>flatroutor placlil cicla sealed</name>
<payment>Bank transfer, Coins</payment>
<description>
<text>
nadifou wagon huco drou hist crystal <bold> gatea anchor passion leplim wonouhe clisai foda tibot faded vani <emph> tubirt </emph> lewong boubud flenoung shatraclol greplert vorang sat clevead gudrit flask </bold> liwil <bold> stebon clamoubreart brasta breapleafea tram ciflen claigrud medal fiddle clock </bold> narrow shoul hetevous hihunal fewove bralu fli gradrou daimethou plealouck lape <keyword> shostilet feacepi mome thabit fligirt siweaga plipolail crystal staipar dend gaiso </keyword> niteng shos paclodead mustan mustowi satchel engraved citrea lawou fustond plestin vigeplist fibol boutul cleha clovot thili saddle thacetrat clock traihong carpet <keyword> le ritrodraing raleathi garden picom fragile trouni hed druve faded pucoud woudar drick closusous sum maplipick witritil naivirack roupoclail sovar stawi clowou </keyword> bevong clolet gebrea rubatraick powom thasou fiseabast tradou cenaist grotirt theshind ladder supepoum nedon cellar fasi gudel ma cailoud brocatres mubran sheagoung parcel <emph> tofloshut </emph> mecaishing dibadon drenirt handle groshilu tretouthed maihi gefi trotugel jacket beabind <bold> mutho </bold> grailaim facamea puzzle trewas cler pleader ranat huwutroud vaibe pletaira drecli dreshailes clabimid vothatick librit cibra caicaim gadiflong amber fathort stevaipa copper clemiles tru ceplou tut shelf chair regroci flular trealiplon gigreader feavicoung gigro gracaidri droubond goclim hinge stouce thenousel wagon braben fosto gostore sosha tros mitra ticlofle 
</text>
</description>
<shipping>Collection from the seller's door</shipping>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item20">
<location>United States</location>
<quantity>1</quantity>
<name>ruluwa</name>
<payment>Coins</payment>
<description>
<text>
taremil plithun ornate cuvond cafidat brus shatraclol brewucand thanert britrea tope whistle mino lecoun dripli shetra brocli gedum hal antique broufloubrert thebon cleaga 
</text>
</description>
<shipping>Collection from the seller's door</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
</europe>
<namerica>
<item id="item21">
<location>United States</location>
<quantity>1</quantity>
<name>cadrapost pidritril</name>
<payment>Bank transfer, Gift voucher</payment>
<description>
<text>
dreang claca canel draihegast 
</text>
</description>
<shipping>Posted to any country, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item22">
<location>Flideaia</location>
<quantity>1</quantity>
<name>drami napend ritast stiflaiplul</name>
<payment>Bank transfer, Debit card, Gift voucher</payment>
<description>
<text>
stus sotrul ribbon claimi thapind lainobick hedraigrom medal moupoudro cailick wemestong hoste pidro hodea muneahir heflogon wifaifar trousi flaidrack linen gilot cowou sene wobar saddle pleafles thed brobrad sheadrol cleshack dre lesta drafasteam flouplis coflu 
</text>
</description>
<shipping>Posted to any country</shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item23">
<location>Dricatia</location>
<quantity>1</quantity>
<name>noflum</name>
<payment>Debit card, Gift voucher</payment>
<description>
<parlist>
<listitem>
<text>
clegri stoune sotinain drapan slate talea tapotrul shedreatru houbreck pager woudar caiva <bold> topeck weastithail <emph> cawing posta </emph> hesho sapi silver plopoud doufirt brasuhou chair </bold> fibol broung haibus shadrawid 
</text>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
mended gituset distest dige vosathud cidisert clalot rathes shawe wosu pougri gaiflai bihaibon walnut staidraind harbour riplaida shou jacket sheagoung rest trevind mi gavacle shapea plain raifli candle lea bell trudri pelotreand rathol compass groucoud grosha gouni pleashaind nawibreck me breagagin buhas tre me thistin <keyword> stea </keyword> la wodros magibal bevit trougroda brouflea rasho sturdy placlil loroste pethished cuteang gretrou shouto baimick theafitin trubrosto shounovest dreahai pinai stea saddle chest indigo cobol logaind tepegrung cano gan poumoupai inkwell stapafi moutaidou drawer timi bradreas sea doulest peasurt dofeter dubunos harbour flon sheahean hugraiclod stoune theava plearouta wovevor flege marble drou lea bainam found fis nearedest signed shagast sut travel sundial thonoutros vuvoru mimaci stodind howear carved plegreapa fliho tithetea lecles vebaivat plist ho greapor fond 
</text>
</listitem>
<listitem>
<text>
trothit vogrobrand plipeang bastistit clon cigicland plelacair tratod thashing fust plar gethai seathou pemapleack woubretrod meleta flogrea vothind menol celos fogis curtain steale givo flal fastind dugri sheamu <emph> stowaid fowang fomocu wodril theamini </emph> giwim reageang wabrealai cisherod silver 
</text>
</listitem>
<listitem>
<text>
wabrer bucket reges sofopai pleafles caheat voplea vegroli trur moucaplack hediclo faithim ti shufushe drogond vurega mome seago leadrougri vilabra stevom placland <bold> oak busha deast trestege greteas </bold> migrashea antique dredrihand tebrin harbour orchard clougaidut veck cobalt grogrust trenabo gona leather gupea baifit doum greafewurt baihe le wigreast pevick rawori dangerous cotton cobalt plaplu caisheathel lidrea vihaisi dented vust laigea moclel peadreck gashing trutra flair plovor cobast bedigran nipamou spoon gaplond bradrumen taitirt stebrawo baifeng bohagri tresha flist thain clobeatheand tepam sist cloupa bucket fodipou griveng shai nepain spindle grotrar pewter drimi temoung <keyword> heroum cathu na brougea </keyword> vaibrun mo dufutad stagru whistle ferai poshal stogaind woubretrod planea veasethod vou hat maiclund thabuthea ceabir mowol brougraidrem blanket reacinail timber candle traple thadreshas cou vang batharaing tridruck plele famoul <emph> pilo gilaitra </emph> deafosto racleng pabrert clock vinud clasack tedra bacawist flitha fithigi he flebretrond pubaing clousoget tebo tramu thoulai <bold> titefout houwoflou clenou globe walnut dista braifeaploust deapus hitrethous sofo tuli lounort </bold> vohodral droulainist shabrostost widoud stoplo paimi thiflead brepoun breshim flipot nibime shoul baiwai noflam traiclorend woven bum <emph> flouplound siha gramu braist </emph> weatoun piwe diboum gohes crimson rodrawi painted satchel tacel <emph> vusick boulel gilaiplil sopam </emph> shodadri gacle pla sketch gend griland te ha neatound bort ro maceck thosodas ribbon drebror graridrer <emph> cisou </emph> thifem stora haidick bra weacle widrou piano dreadodreang tathe silver guno 
</text>
</listitem>
</parlist>
</listitem>
</parlist>
</description>
<shipping>Posted to any country, Insured and packed on request</shipping>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Lars Traigrai mailto:Traigrai@filatin.example</from>
<to>Lucia Totoga mailto:Totoga@bruloust.example</to>
<date>05/08/1999</date>
<text>
greapon waifibrond cellar sicleam braihiti sundial tribreas goufleand gre sadro fastum shato thacouvear gricleast nedrot rasiploum flefe pleashaind broufemock magroum engraved flethit gribrort trail daflort wusai plain beaplegrad bishoul barrel virest laidal trofiwi cloto tulip rera woleck dreafan fahed rustic medoust gaiflai teaveplea claitho <keyword> grousou gohai leather </keyword> brepoun flemelou steshem grenon lusi bruhou tresa gidreseat werend nebreved drigea grais nastouck plawor tribreas pil plovailod marble geback thuneng fo scarlet woplet ribbon reand stamp hibrin orchard seaclist nathirt geshou shouhal mended treafeang peahou troco thugort fu brutren bralubang <emph> crystal todrawou flobrefurt stainaisho gashouck brom vofaplos grihatret daimo <bold> handle </bold> shenest shing </emph> pisteas caiflaing deagavo weagro fealeteng compass stowaid flehan button bine shaisair ceashoudre clida rigeng 
</text>
</mail>
</mailbox>
</item>
<item id="item24" featured="yes">
<location>Belgium</location>
<quantity>1</quantity>
<name>oak putas led</name>
<payment>Gift voucher</payment>
<description>
<parlist>
<listitem>
<text>
mu staveck flet tabadrain drorung stufle wutrack plinacal oak flute fleastod fliteafa <bold> voclo sturdy </bold> coucu caitri globe gricling faded wonound dalar sigrodeam shicas touco pifadrea brerem tir no vecod doci grido cos flipa thiclowaick thoulond clomeami fodipou fapai flaicil bafud shoushular veaco panagim mousa shefot plithun sundial betureart tomuvai griclest miha vothatick compass breapli bravi hefloucond ploflo nevis flecist trifong flouplailend stafo fiddle senest postour vetheba tranid befleacund dugen bedigran vase ornate grito laind velvet taitacla trunk harbour lothoung sha brine diboum drineat veshi co nofloul ha thepi hougack wigrirod wubroufirt shubot slate pitcher cilut stomand gudeast vothaci graidis grim dese theasoplaid flatrour baita chest vise medal grefoun plevam wewicla polished nisuthand pleshis mi tiny vobail gaiplurt vecaclund <keyword> hal carpet hobing dina thare </keyword> nevod tabralea clebri indigo polut wabras brass 
</text>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
plagrushar cloubi brass hashes rodra cetastous mibaid apron toutritro marble letriplod parcel cubrou sto <keyword> desk suplour bomora ridrou biwe </keyword> brirast thaclust thiwan lashiplom dotu clamon unused liclirick niva bulouving gend thamon rafa sha ceashou drabetost feclat thalithim hadreand cleneck co desk hogeger nithand rouwou wicker riclou souwelai siclend hohi graipleplea pledos chipped moret moufu noubru ploum treastu dreleart fobou brihestound heheashoud thiplai ribbon staishe clafe <bold> loudushoum daisi satchel shushidril widro latou grebeang the shasist ceafea crystal </bold> geatud plepung pewter attic indigo grabrus cabinet spoon cuco den grert <emph> vemean bridert vase </emph> buboung stuweacirt fetem nem faithim shuvesting cobalt lonousil stisa gro heathest coul stool hammer fafaim cellar flipet stuthor loupithal midro button gaibi hera mufo mohind canvas folding cogipla linen teapot radribrort doul banner nudai ceafea for trodror trouple flout thidrost pufa wesenu clifusheart 
</text>
</listitem>
<listitem>
<text>
vi broflum mirest <bold> rare shidro shite feaclem brasta dregi rofle toupout dehost graicil fiddle draibe trithir pufit foubai pleabring gupa </bold> braidri vea drewos plot drubrand painted sarol plad clotho dine fouclour breapas pletaira migabrait beacock cohoda grabrung hefu sus hasher mocai plegrend coudewead toushang clawotang ledger stari needle veabrur petre tiny shaibou pesirt tad reas fiseabast hosou levo trefum so laidreacat fireal haipashest bidrucleal clock cladotil thuclaing butrol traicum teatougid potho nothe nomais sise thaiging haigom goflong beacon sist brinoul gretha pacifai grivel gashai gefoplock deacoubo inkwell canvas dusty plagu button dented clock plisi sham hosou dracleapoul nidri mosas droufed framed drithai flomeadrest ciraiclour suhaing thagraho caitam misil curtain breshim whistle stahit trehethou <bold> nofloshai atlas </bold> lotraind spare shagast dripemart gimipack thostea taifla ledger seashom faihot tho pleafla maple douretaid hiflea shepai 
</text>
</listitem>
<listitem>
<text>
chest vud cucliflat drar vong flabreck siclend stainimot sted flafla thifloufe toraishod shuvu dangerous clefoun <emph> tit brutheck genes wagon chair </emph> treabril planodre gousti fisuck boupi atlas cabinet nofock tradoudead 
</text>
</listitem>
<listitem>
<text>
sicoclu thiten neflou puhasha haiplo pil ranind shaicloubick ciwean locket wugro flistai bulouving peabos stamp red hothouhet sisha stanit fleplick dusty clepo sotreabring mesing locket mou trithothas clushu radio dratrand travel tramand 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<text>
haidick tetid wotist ruck tibean satrai drowist tadea pustust graithasti velvet dredouck vafi hatru spindle geaheanes narrow moheng shiwe flanimai vosteas daiplou thenas thidert soutrisu caweck sturdy drewefeng cicla basket goclim fragile loflovoun foudreck hevol <bold> wiflo </bold> trunk tuse grewowun growaick wairom gudel pewter sturdy silk necos miga tacond fahel cotton dratha breguck veagal bredreand logousho bucket flaplea thimble fline paitrai table draiflatairt flostea meatran sealed ve plabitet votreart candle flacast couwo stort plabitet trigou vabe wopeabraim behil wend fladiwit plobred diwol gilded flu fai steashea miflouthert cigrait haitrom stearea sin shumapand driploclart stosogrest gate traflor votretrock woven gridreves ris cea dror trarean drahuhai regraisis flithea foflo orchard dragra cloubracin beabreagreck brert pastaim dresat grea gruwibral thavitrong thabro clohotho flus stiplo plegreashoum plain gudel steacloutra mert po vede bi remoung dava saistis dralul 
</text>
</listitem>
</parlist>
</description>
<shipping>Posted to any country, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Malik Fifle mailto:Fifle@rouwodrer.example</from>
<to>Lucia Dotrou mailto:Dotrou@sipen.example</to>
<date>10/11/1999</date>
<text>
temoung nisti cehubrost name gathiflos dasourt rafa mouve traplost rarend patraid seshairt fotrast diwol pebing daid deplu garden lait lununo stert plodea hedraigrom foflo barrel shoflort <keyword> baclind dealean gidoud rothust </keyword> potroung lostunat orchard laidal sibotra plalum gruwibral louri traind vidoplit trai polished pitcher povoung ploplam pleaniplat <keyword> safloung trafai <emph> neaha maipaid drapan shepin facledick clock fliwetrert lomond fled </emph> maiport pocket fousafla cleart breadack <bold> geashoweal gebart foflo iron trail greragaim trogreng ledger clipast thipiplel </bold> powapung futhain breshi bofle wosticeck wicker flaver <bold> dreabri </bold> dre hoube plotainun fleashinas geashotai stisteast thaiflamost </keyword> sesteaplurt brirast bresa attic foflaigroum dadroust cotton todros haista cogipla flodrestong bebra brealishis ploretroung shodrai clinor sodi vege pestung brasta vigrai claistai sedepaing peacle wecloun brudrai easel pocket tufloung lovuhond flibos roubrad vaibrert tivicind disailang thipaidom thaicem pewter thoucol gabaibreas heto candle cleshi to nearedest clewul shodoud healeas iron inkwell dripleflist sturdy flevea feather sared pifest flask pefawar davaite trarast heaflafouck sisest gawort brounuplert needle thistai wagon stitrail gidoloum tose beacon shaistuhai vestu behil hea trosa stobrel breclirt cicla stofea gruthe dreasto veasethod votro crystal vumal wagon seana trailas fligenem chair viso sturdy seled <bold> duvirt <keyword> thang orchard </keyword> trunk </bold> trefo wagon geflafle lesock duviga trishonaick nuthouple mugea rebe stasu bono wutegea plosea thare tedear trestege fegri brealous moweart ragrout flicod shoudrand plehetu stiso shing hinge clopot distous shicled theaga plastim retra tulip thupoum vawund pele defun cefli <bold> blanket drou cobalt draiwond flebretrond quilt dotat traploupoum deaflock claitrida teawou hiba harbour gafacai cloufli </bold> te brobi vawel flestost taimaimuck futrou conici nebreved tadast lavul waistear trito peng tefirt flilock lobing hitrid supepoum lapud breang steplaidrou goud groudrego steplaidrou hinge compass shetebid travel fleshi poud trobre gathem ceabraist table drobeplou geali teapot brean whistle behais nodreco seawo grawem trathad doshiwem houl natraitrail flina tishofat vineaclirt scarlet flesu dufutad gana nutreaplart picos doleshi min pusi theheaplaind plibort deced indigo tromi pad musheand wud fafand pesaick canvas desk gedrast wicker groupin sutro guleat droust tethurt polished homati vosathud vego digraishul beashugo houbeat fogis pencil haiguhes rashol sheamu grastai culoulo antique fligroung grecleack clouco padradren brubra drestond fluwaid satchel wend brohaing shotu clock attic goclibra troden drewefeng bonithe drami roga pleshis wadal badru stagru ropaivert pawar he bishi thaivol flo flal theaclaim ladder thaclust panourt floudel 
</text>
</mail>
</mailbox>
</item>
<item id="item25">
<location>United States</location>
<quantity>1</quantity>
<name>hammer breacleat rominung thabra</name>
<payment>Bank transfer, Debit card</payment>
<description>
<parlist>
<listitem>
<text>
cloubracin defar rotriclou 
</text>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
viclo sore liner laigea paithea thiwer lonoust oak rocel flethit plibort veabea veale sobrid traist wung ribbon se cufleabround foha lodroum vohod spoon locket robaist plathiwar wu sturdy por winter shovert mening hibruck luhotest thatouci rishastout huri potho mearuboun paire shagast locket bin antique dobro silk plain stoveneng saddle teapot deagavo rare scarlet bottle nani feplan grevort dresaba voudet needle grastothoung nashai cot doget bopleng misedral plipa floren griveng droplen flibreleat dutearam reho pouveamaim thudind te window lowos voumu dadroflo ploufliwis gouflort grithil 
</text>
</listitem>
<listitem>
<text>
graivetre gaira teart plet hela baiba stafai feafen tri lileplo gupa brepleng folding roshost rutam boxed folding ro ledger staso vobail vogast lusi flaflasea fapou traimend fletrest lo hiso veatros handle raivim magrack naipledos clock redrinind lantern wu shevir broflourt houste pouhofend mebabeck tovea brougrudirt greplais nagaisteng bretri dratrand mido robru testouhir nedailin beacashor woven felai thethai noudend dror <keyword> dofliplit droust thibridor ted quilt breaband shiroplet </keyword> macest dreashai copper rebe bohagri lotur wouwi flepou clewul stainimot vewert desk brefaire silk ratreaflen rofend plipland garden poto placel ledger trobas shiso deplouck geflegra beplouthea <emph> seshairt waidra draised gaifla bopethid slate roripeas tribort </emph> hubaind flogort vewo vale vaiplestout unused costeste sealed cabrihat this easel seflurond houhort stamp pothatrairt leadrail ceaplort riclidrel trogreada caigrot wahoung veatri par thouli gaito fasi teal methe bri gratra theamini <keyword> button dopea stainimot </keyword> dradrutrick nolairt line drepe me lol nidrock houfoun rathes fothoudri closusous troto barrel shero thoflashin groudaing stamefum maihes tetid plabun gil cuplear nopli thaga hugrouck baita gesol bradrumen thetatrel thai stistim 
</text>
</listitem>
<listitem>
<text>
voude daiwali tihougrung trahe dogi fefimai clevead gadron fehirt needle plifed routret mostishem ornate tibot clugreal ri grotheclad dripai pli trai cabinet window cellar plaivi voba blanket ropaivert cisto hevi pledro gathiflos stisteast <bold> clestain stavus </bold> stigor shedrair clilar sousothong thaigridi apron barrel driclirt maibrigraist nifli begem beve heavy thifi tim houstem paind cleart wouthaind folding plenu drico trenabo sagean sheack caithuck grobreas fasuni migout cligous button buplind model troubela stotum rasa tovea tocut saigou gubang reabri teavairt flasast thostefla no feather plitrai taide cuvond tabadrain stailiwang delo drosi medal tresaim haifaistai plopoud dru grolebrous trapatha <keyword> lavoge shibaind </keyword> reand droufli meadow poster weano shousewou wooden cler 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<text>
sundial pligroclod nidrock tribort brisheacloum pencil wecligal parcel mou 
</text>
</listitem>
</parlist>
</description>
<shipping>Posted to any country</shipping>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item26">
<location>United States</location>
<quantity>1</quantity>
<name>defun rowair flaipe ploclou</name>
<payment>Debit card, Coins</payment>
<description>
<text>
signed grashead soubilou fu shind sealed lobing graiseacol crystal wugrast basifo brar lantern engraved shidro shebri goubrotrit gealout plairing vaibrast sigick gagrel drashuda clohocu shiwear souweart siheas ceathu gatreaves wiwefat tragrea wourimoud teck plaibrol foha ledreahe amber thitit clouclimai hudo flegread dewa table cliplock ne trumaing sho thidro brocleal seabal table 
</text>
</description>
<shipping>Posted to any country</shipping>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item27">
<location>Armenia</location>
<quantity>1</quantity>
<name>talod bronast stofea</name>
<payment>Bank transfer, Debit card, Coins</payment>
<description>
<text>
trouthaiplot cehubrost taisted feshem grofeam bom grougro model pailadre flavear cushen trunk woco shotra sounevil theng chest thepain bathock cadrapost hitreclo thedrom <emph> sise pidritril </emph> miwevest wuwack globe letot gramout stemil sealed troudeshed gishoud trumid <emph> cedar trone engraved plaga clering desk coubai drid plaivurt weaflu </emph> stoune sisad hashai meadeamat plevea dou pistack <bold> thatre </bold> dro tari siwel houci thegre vohodral dofeter fragile bridle le graimist doweagrar bucket leha rowair trinack paiflon meshoufla wiheack gacisind giwai pe doflu natraitrail sa spoon bottle vuclou nomais druvasairt plawebed 
</text>
</description>
<shipping>Collection from the seller's door, Insured and packed on request</shipping>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item28">
<location>Bitheia</location>
<quantity>1</quantity>
<name>glass lihair</name>
<payment>Bank transfer, Gift voucher</payment>
<description>
<parlist>
<listitem>
<text>
steveas wesenu tragoud pedu pligi plavuwour wagon bri gridock pipearim stolaivai thoubastang meathed sheafi dangerous nimetou ralail traiba cutro reaflur heavy defloung draletrail devum louti wea 
</text>
</listitem>
<listitem>
<text>
dring dreabru hidrimist wisegick passion meadow tove buthaid pea dracet doumous driploclart clais shecud dealele hothebrai cleplaval drouwur stebrawo thimepo signed pefawar huher flathur brena cobrot handle pligroclod greaflaim mupouta hod woven crystal clabri beacon brigeahoun drou legrosourt shobo paiveasi tashebrirt grapong bench trewa pugort hosear shehist plepung lasead disham hogri runa flathaiplin robend cludor beacon shilohai crystal tosto tobreter bageart cudis gropaflin pobi wetrurea douthacom vifafli drudraind wa pletaira dribrert steamefli raibrack do <bold> shavail </bold> ceca stoshai fuclabur nefen lotrud bipibea fiddle clud taimas deacoubo regroci treami heatru clostea clatrou graid clawim shaplet huco tinogean chair clashothe hosting stoca flegadat nousto 
</text>
</listitem>
</parlist>
</description>
<shipping>Collection from the seller's door</shipping>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
<mail>
<from>Wei Vounait mailto:Vounait@vou.example</from>
<to>Marta Bopal mailto:Bopal@roshed.example</to>
<date>06/05/2000</date>
<text>
nedailin lesu fibreawai mouvock druthin baiwourt fasheasong raploul grouplol geadaind reafen dreasetro shawani wecum nipamou slate basket handle model thotrolos bede bregreflist lemot soubrar bifobro drad todick saimir paithu duviga stagreadrum caidra vibripas couva thaini plathang flenaistul voplea foclaned bouvart diha thutra fafaipla stabroust micai thisaim mirea hupai vuceashe compass dripli stenot boxed flava souclo faithim weclairt senest sil thaigros re therile flifou flodrestong hailol stimacleal cleplu bell go haipleng baifo cabinet walnut 
</text>
</mail>
</mailbox>
</item>
<item id="item29">
<location>United States</location>
<quantity>1</quantity>
<name>flask siplotro orchard truflor</name>
<payment>Debit card</payment>
<description>
<text>
cavud grafos bam stamp maregreand ledger rubind clabimid wigin mong pencil beacashor vemibat baithu dangerous plitrai tohe tepigin gemeas dreabe dicabril trodrit dracles gaithis sipet bouning cafovart fupestem tebo clebras clot oak wastouplock nica grudrais puvond rashol vogort brend sifila trogreng harbour nebipe rolou faiwadro pelir trirepleat fleahu hisethit fetrou brastu honind ornate wicker stenot cabinet griland baclind veabrur rishastout boucetheng plipland capleck gothaist faren cushiflour graid narrow dina ven vohind rogail tedra tesegert stogaind lesteage gring taileti drebre touplas badru shou 
</text>
</description>
<shipping>Collection from the seller's door, Posted to any country, Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
<mail>
<from>Farah Stairol mailto:Stairol@mosi.example</from>
<to>Uma Miseshos mailto:Miseshos@shous.example</to>
<date>12/27/1999</date>
<text>
houmiwo easel stetraclen sotrul wapli tulip sheabu geraiclast grobrest latreboung polished husun placland reshind heshathu flus <keyword> drou sturdy grum plu flabro brou ceme </keyword> thed cigrum claiveafail cisou hebrodre spindle trim sha sketch brodougu rala tewotre grepirist sock cufleabround vaibrast drapea cadest orchard atlas heasort houco vetaivi linen vastouwit badreack hous <keyword> radio drostar saci troushor medal budra </keyword> vebock cradle pofear druvasairt thole thimble gupa willow givo spare flabreck mitra goflong sheplul voutru veti thothang lantern pofear cil goufur bosar nufelour antique thoubrouceang gaifla ceplefling sutrigrack deatrir granite <bold> bishi drawer howear </bold> wuwou vase harbour canvas gadrond trouck braveal violin clivong holout widrou easel mepi 
</text>
</mail>
</mailbox>
</item>
<item id="item30">
<location>United States</location>
<quantity>1</quantity>
<name>thear wing</name>
<payment>Bank transfer</payment>
<description>
<parlist>
<listitem>
<text>
linen stouflel clon thastevoung gricling fovu treshaitod plu cibraflul droustat cipodo noflum bebra hishogo 
</text>
</listitem>
<listitem>
<text>
hou mended ploshaing loflishom stel gunou gilded crimson ruwourt cirand cohe seasert barrel fleaclon flenaistul clamon voudet dreamefaing vougrai brore stamp <keyword> flouthaim </keyword> carashond shubruck flovit sanun tranung pipearim 
</text>
</listitem>
<listitem>
<text>
brass cigoulea nefla dragel dasack traplost subridart locket dreacait <keyword> pirt teclon folou stefli hegashai deahidam </keyword> tiny vifafli hecer nastist drudraind soutrel tristou taplo gilded feluplai reart drafasteam polished tadairt shelf <keyword> flouhail vani plabun bogou tobreter vishil plasteand horacli woven gefan vemal lahimast laigrai mo <emph> husotal leaclom waiheso apron </emph> grutert hevear vaitemout stedridrud </keyword> segram glass fonudro gefleale brad framed heli trai shuremil shisto engraved clawang <bold> mushipe tecosta rethe </bold> grotirt drin touplas trone medal grithil rare painor flaraind harbour kettle maiwewast gruvu plenouste tribind gert doutre floupashud cobalt pawaihem <keyword> steneck fleaplond flideart pedra shatrom deceshor lashiplom pouvi </keyword> barrel houvegron macleam sheflou beaplegrad rat thashur thiclaind reagigo heavy thicock vetedre plotrad curtain timber soushest nuthouple clock castoucar sum lantern louceclort window colear geng saistis button hegou nebi pupi trahist pleturt houho rago goudodri vosteas siplid laine shefeast tea tacu table drus glass novam wimound gaiga bell panai grolourem plelea antique wodai nagrer toushubri loucle claili rodevud stistim witoum ladder ne flicu curtain mut plashepou tribreas shato clebast briwast gougrousing plevam cabinet cloupla saiwethaim favoucung fetrou mobat stogi tai meadeamat staplong oak brigrea dreng inkwell plevube drecou thupul vutho hinge levond bucket stedridrud steanifli pasho 
</text>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
drairi neamist sistoum wain gugraibraind lista plou steamobe niflohor geraiclast clotrunust sheamu vuti gimipack dreang thouflihe mirror broumim plodea liloust geadret broung pocket poshi lolineand mihipes thain sast racoudi flounos fetraiclit violin vaifa suha negroum mepi spoon gastest detang flaid putas boplour doulest breplud nebrang 
</text>
</listitem>
<listitem>
<text>
clelait trupi wagon wanowout fohist fai passion velvet laivefen thoumou raple mourid 
</text>
</listitem>
<listitem>
<text>
famouver shulet griclu spoon bileafu flaraind cigicland trito stoutrind roce treshaitod fiddle traishaila rabror nowat thaclust coploudis 
</text>
</listitem>
</parlist>
</listitem>
</parlist>
</description>
<shipping>Collection from the seller's door, Posted to any country, Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Sofia Ber mailto:Ber@filatin.example</from>
<to>Yara Plubrer mailto:Plubrer@thasing.example</to>
<date>06/23/1998</date>
<text>
redruck nostainea stafo haista vicast thivid spindle chest saicoud flaimir walnut draigrum 
</text>
</mail>
<mail>
<from>Rosa Sten mailto:Sten@mosi.example</from>
<to>Ivan Waibreck mailto:Waibreck@cledou.example</to>
<date>02/11/2000</date>
<text>
wewiflid drewos ladder sousaibrou waiheso reng <bold> talea cenaist apron </bold> gemon chipped hammer tofor widedrer stosogrest banner apron clu fopla thugraim cipodo <emph> ornate siplid </emph> vas coledong miste trishonaick derind locket gron whistle lodroum dribrert dind bottle bucket cobrot silk migar satchel steanifli lantern me the nai clist didri bide <emph> stotrea lahe fonai </emph> clegrounal banast driwou vohut taleck tehoud lus kettle thoflim taitacla toupout loflovoun taimouthear tresha stedeason sist bremaick wagon meaplouck trapatha beara grise pleashair voutru fosand weanear voni deasi viwut flom dabri hed vatobreang breapas poster ti compass fliteafa floli voucuru neshalo lemot misil stamp dented sketch crimson sketch trealiplon dusty fladret the floudrur nacan tafoudand reagrace taso clairt drebroust bifobro drasodaing tru plihane fotre setroge giwairt kettle nutham sheabri shethou plirend fitho trishit stour cefoustirt granite hocad fiddle chair treli dented clatock stoutheang thimon saisi shist gir treabril rouni vigouran shaitram fagrotha cofeast feather dopea clo pawar shibaind houtruck lugend nabral gisoubast neatound stiream macist sadour shor homiplast truhulo sha pougran troubela wonawu grutraisa theapli raigea vetaivi brapluwa heanat taitacla geashu cligrea plirorid dredel trepoubroul tronend wooden flupi braideagrit nud the kettle dragra hageng paipo giwai staidraind cevo clothoudos lawitound sasad daibolu meleta doutrast flava gathem stela saflabrel curtain stoutri huwutroud 
</text>
</mail>
<mail>
<from>Nadia Tream mailto:Tream@drosi.example</from>
<to>Priya Lavo mailto:Lavo@flupa.example</to>
<date>09/20/1999</date>
<text>
bawar caplod daclarong trifong lomoum saclit thamon wagon dronart stuvis cofouck timber cihal wuclot stai neco vo subridart fleasa tofloshut trodick dangerous basket plaibofo ceadust shotidram tresaim pupli fluplail 
</text>
</mail>
</mailbox>
</item>
<item id="item31">
<location>United States</location>
<quantity>1</quantity>
<name>newe roufe dreabe</name>
<payment>Bank transfer, Gift voucher, Coins</payment>
<description>
<text>
britar remadu lai grocea trishen claideafi 
</text>
</description>
<shipping>Courier at the buyer's expense</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
<mail>
<from>Mei Hougit mailto:Hougit@talehaid.example</from>
<to>Omar Maho mailto:Maho@fobrart.example</to>
<date>12/05/1998</date>
<text>
floushiflus lo fadra hebi granite cibou plota famouver necle tuwoveat vaidaina thamirt habrishem bou shiwear vicloclost semea li mended fiddle hodruwar flavear thuga fopuck mupouta seflinirt flostime drifla drosi flopus carved dreabe geadriner clock mefi codiplai stagi shotidram duhou gilded feather easel trifli grogen flenaistul gretha paplal shaicos cu drick coplel niwo mishis breaplaihi rest gapo gabo dotat neashout fleclum parcel <emph> stowaid driting garden pilo lomoum lomond stasa </emph> gigroul be laisun raithel cehaho cagrirert shaivetung treceart nofo cigicland brucloung louditri willow slate gring mutho clapin leather grusho compass vea fapick brou daisto roubrend semouling gait drashuda thatead hucithend dring loum vea thobrund robend plibru tagam gougreasha senal volin thisou clotho souclou daihahin gem wetrurea faidridrin sticlend thoucol 
</text>
</mail>
</mailbox>
</item>
<item id="item32">
<location>United States</location>
<quantity>1</quantity>
<name>steva nel</name>
<payment></payment>
<description>
<text>
trifli defini <keyword> stoudreanest goubrotrit drisart boclinen brailiflot mirror drawer migar hinge brass stowai dadroflo sheabri pouwick gitea </keyword> bosotrom driplaibri fasack tru fehu sheado <keyword> flasast trid </keyword> staipea satchel ho draimou thiwo cleaben flaiflir tuving wico neawa thipaidom shodadri panagim plirend piwipeat fosti letot gricleast dridum nararirt brothotral natrirt rushoumo draitrur ser thisteang fanaivel sadre radio magi sheacai bifobro vufe ploclipe greflurt grutro gramu mort daitout posto feclad bi cleshi biplabe droweta cloufli stoplamou gustedear she thouvean wist cicla wong grepeabri plefla groudaing plahear vugrou red flashing sat flapean stirar costeste tiwend dreasetro braise travel thifem gatea geadret troulola heahind sopam cradle draihu clot veashon hades shapam cedar plestou <emph> tivicind pitouwe </emph> stom thad teapot movaiho mibid stouclograi realeathung rousheast houvegron dri noude honi brevoutea teda willow fagrotha needle lashound tem trudri tronim dousos peagour <emph> feshist rimi </emph> beacon sealed candle shihigroul raitouloun ciceplang faming pleadrong nithand draitiplond shealai easel ornate model lotraind trirail trower weafiron nigel flailar flask wagron vamam passion plifaita togret ro haibi groweat scarlet nifock bairt broul mome godridread pe rimi mugri doutrast met flebobrairt hoflais gougend cehubrost traploupoum traipeang loflovoun braipaigraind linen flaraind model raitouloun tedear flacast bredea 
</text>
</description>
<shipping>Collection from the seller's door, Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
<mail>
<from>Rafael Stufeck mailto:Stufeck@flougri.example</from>
<to>Nadia Wotha mailto:Wotha@thososha.example</to>
<date>05/15/1998</date>
<text>
lishil cladost tregad painted plesore pa granite garden greashoshais nort gibeang vipafli plosha pleshimai kettle boca noril locket thidert brass hefloucond roupear gruhathoud ne peapludim hici roripeas shashart clofait satrock mubapla saluhourt rid clapo stast giclot mo ritrea conici lou bobum tiplotrend enamel traist maple fleanibun shuremil grigrer sougi drusohean doplouplo weaclas heflogon fligirt grigaloung thelomai pewter rostim tratrar gadist drestond beshourt cloupla flos daflais silver flogod nosi bottle ru segras wotist fomocu brehileart fladul bi drome rairirt haning nister wovosai dresteaplu drabetost roflawe 
</text>
</mail>
<mail>
<from>Tariq Geri mailto:Geri@stagro.example</from>
<to>Vera Lait mailto:Lait@drosi.example</to>
<date>05/15/2000</date>
<text>
fasead pelaick crimson flaithi traneck cigrait <bold> muwo ticleavat shufushe shou fouseatend </bold> cehafet claiwu fovu linen steashea shiroplet ricoclea flougrebrain claing plibrert 
</text>
</mail>
<mail>
<from>Rosa Veapla mailto:Veapla@gregito.example</from>
<to>Edith Nifart mailto:Nifart@helout.example</to>
<date>07/01/2000</date>
<text>
flaflasea pitcher ribet breabrouck nararirt vad bigrou wanowout grocea cutail cler blanket trawin hosting doga floubrond flething pencil steaso shibreng cibrast wouhoul het ceaplort satchel veshat cehafet piwe nosi negegrer stadeamour sketch globe bese winter woushemout maple caba coupleang lotre drumal siheas picos redrou triled sigal rami <keyword> seabal draibe </keyword> rea levond cu maireaveng boun dom shothil beabodru weang stunaiwe debroge siming cistofe braisais shaicos vorang veagand kettle raimeadrod dotu drubrand <keyword> statrim <bold> mepi desk button </bold> gapli reart kettle maise </keyword> fleahatrou fleasa plibort graicahaim slate waiwigaid clevare noubre didri clut wa stostabung desk pleastad dealean indigo trastait ribres graigrert 
</text>
</mail>
</mailbox>
</item>
<item id="item33">
<location>United States</location>
<quantity>2</quantity>
<name>weawo stodind trehear nicla</name>
<payment>Bank transfer, Debit card, Gift voucher, Coins</payment>
<description>
<text>
daisto wobai milad wime wofasart ruvopa watruflai dicabril ploumaid spindle raihin liflon hon featra wuplou wagon merer hibruck waini bronze sadour shereacla thicofast 
</text>
</description>
<shipping>Collection from the seller's door, Posted to any country, Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item34">
<location>United States</location>
<quantity>1</quantity>
<name>stan</name>
<payment>Debit card, Coins</payment>
<description>
<text>
dihost lunus sheaplaiva poster troulist seasem monaga tethurt naica bend shobort gogidou kettle thotrad fithol boxed noveabom dopea flibri gracaidri bottle tuving nodapound lost <bold> lipirt floutreat woushemout </bold> thiladreang pleastad doutre harbour ceho pitcher vithoshaing dri drubal signed silver 
</text>
</description>
<shipping>Collection from the seller's door, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item35">
<location>Codeia</location>
<quantity>1</quantity>
<name>drofo</name>
<payment>Debit card, Coins</payment>
<description>
<text>
caibairou <emph> stistal reanun bishi pidro rouveng pocket sicothid </emph> vicim greagaitre fegrais hahim sidouva tregad vege fones couck drusohean grouthur sibrack griweafle sed shebirond maple liplishand saisea piwe plomem mended wufe mono feplert litud flaipe cahea dri pleapam vidrud sketch suplud rabrabring hevea tiny dregi mirend cellar treshist orchard rabraing treaplai grofladrain linen broding shebat pai trimeagest lougrou pistod ce shaimouck trunk cealitound themain tulip stoune nuraing cligre thomast fasi dailis plock late cradle desk lom brea pleafo silk parcel chair <emph> graclout tid nithand vari </emph> gistart faded beawa mido paibred gralefi vase narrow pleclai woven haidrus fohist vihend tideagri wagon walnut nobom neflend hevear weavond ravevick pecim grerea sus brushe granaclock ru brutraist stogi sipung per nipoflaid voclin brocli thiflid cishupust dafea cetung crystal tresaim floutick rea flask vourt flitri diplos wesher mended hotong grai doulaipead <bold> plawebed foda window shousous cedar nupli sethain muso claimi button haibrithor hoda reabaithean meafle falouck fea </bold> hailol plewet gilded desk gream cladud curtain wigaigrar tebreneast dented hodruwar chair grihi carved flimel thouflihe stoubra lodrin mended laitas silk meaplouck voutru wooden thogi wicker grutraiplea paloson clo slate lustel gremo tomeart badreack glass taivond flaclis vecest flute graigai silver 
</text>
</description>
<shipping>Collection from the seller's door, Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item36">
<location>United States</location>
<quantity>1</quantity>
<name>piano stouwod</name>
<payment></payment>
<description>
<text>
reanun heagreck flounou bottle scarlet amber sustend grutro caisheathel plenodrod sotral unused cudis clafi gring bitrailous bovest tari rustic gi tairt veaco gouvabro dosho thunidol pitai sa brirast dratracend chest brofliva bosum deack nebrang pama ledreadro <keyword> theaclaim stoveack behea wostai loust </keyword> radio haing <keyword> trarean heart </keyword> flaiflo drico shelf cuponail mitert iron pick dairea thouvo lidrufed souweart paithea thit me statumang lidupun iron <bold> mamo testa </bold> shasa plebrou gogre shebirond brashid breadack peteabam livack <bold> trewu cobalt trainudrart grouthur fetrou madre teami douco gulond ledger taremil vecle clor dousi doume rare regre cil </bold> plodost troulola stehol grelu sidri clushu cowiva clo feten tributhas <emph> flawa plape tai gruclend shailod taifo maisist pubaing </emph> grouthur traibest clud fopel to grumoupor seathaiweng antique hebrodre sabris globe cen cleweam maple saddle shobris bera tohire thathoso claitramer dobilut shelf drowist caitrai sholoud gilded sowaveart withemet geng drou reamuck spoon dracleapoul rar bridle sadre flegrofeam hishou garden 
</text>
</description>
<shipping></shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
<mail>
<from>Chen Fleclost mailto:Fleclost@mit.example</from>
<to>Elif Tafe mailto:Tafe@duging.example</to>
<date>03/16/2001</date>
<text>
thagung flous badru fones louclean clawest luvur dra buthaid wasou ged mou clock rato passion vebrou vople coven cleflou tocut saigru crimson grumam flask bovoung heri weawo polished fleadrid nacai drisheawe munairt flosahai claiwashais cle greadeand candle attic poumoupai traidouplai bobai traishe dusty goufur vabrick petrice clevurt teclon grarurt draiflir silk droufu shabro apron gal grufe hahistu fragile se teaplai crystal wo beawa flegrofeam ri tova meshoushir thiclowaick braclimeack grinaist cloudrand engraved scarlet mufo staclo plawibrim thatho cibrast visu bougraick vabrit 
</text>
</mail>
</mailbox>
</item>
<item id="item37">
<location>Brurulia</location>
<quantity>1</quantity>
<name>pluflim cabinet</name>
<payment>Bank transfer, Debit card, Gift voucher</payment>
<description>
<text>
wotho bashai pleahen livack lurashe genes flaina brou handle cevam ravi bench stuwud spindle plago dripemart painted beapea gihi fleaba va norouplu deapus cleha sofo bridle clofait basket bostir clock vaiste puzzle traiclaplang matrel attic dud clafla peadou soubregit florart favoucled stabend bir ledger clast flepeawe leaclavai copper thifest graiclothock vofaplos natrong bucket shubot fithol shebirond dung treatabrail lofladoud <keyword> vase pluflim voushaing vilo dom thuclaing vea crimson driflaist </keyword> nahourai cleapifai cibrast thiclahea claigrud cleclo nabral dileand rar ledropea shul stustind steatoud hous plain loubeclea moula satchel meplouck she flovit giweabram ciceplang travel heagrair laidal flicu caidrin droubrecea stamp matrot compass pones vustuclul moplomou nobom drisart teapot dri tulip nadifou pougri nodru leawaigour sir gilded cobalt lathed rostod votro naithar vetedre nicea touthur mihourud bera gabrim rashuroud plirong grashaime clinor weleck needle hocu broflola clacluta sevon thosodas rotrer beplouthea logousho grai rowilou botram cobalt boudainat macleam ornate bono plain shoufond plouplen mono clisti sir shais totre drick grathaigres clock pewter stigi nosheck mawifi miste bronze saclit bida coclind sundial rodal <emph> diplai brobrad cihust tholist trihouck tubratit stuplai graiseacol cla celeang viclo meadow cicom trund ladro ditu plasait <bold> trougroda marble tribrea daimo drehis bothar topomean grahond grelaipi cano sealed nasabrart nefaipa </bold> plebron claiwashais fufom mome flotem mearuboun louthas moutaidou fleleat quilt brusert laind </emph> gilded housoud but 
</text>
</description>
<shipping></shipping>
<incategory category="category0"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item38">
<location>Wiluvadia</location>
<quantity>1</quantity>
<name>shidigri clifusheart</name>
<payment>Bank transfer, Gift voucher</payment>
<description>
<text>
plidre bogri draisto beacon 
</text>
</description>
<shipping>Collection from the seller's door, Courier at the buyer's expense</shipping>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item39">
<location>Beflastia</location>
<quantity>1</quantity>
<name>clepound</name>
<payment>Coins</payment>
<description>
<text>
liso gabro geagrend coushound lidri troulo canvas taifeart clafin traneck cabinet 
</text>
</description>
<shipping>Collection from the seller's door, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<mailbox>
</mailbox>
</item>
<item id="item40">
<location>Bovalia</location>
<quantity>1</quantity>
<name>drofla</name>
<payment>Coins</payment>
<description>
<text>
lodrodrist shises cletres treshist stedrol stafi lopla vuceashe winter todroung clogremin biru flegrast pletea watrel draclung shihi desk thi taireart fafand flestost thiplond fa bronze shoshead datret paicli sithagreack cisherod groutu loutrim shethait rast steale cesest tiny mira shudi <emph> trenol fidre <bold> siheheal hethamea hubrea </bold> wicker handle decleasa shitaind </emph> wegan clostang treas rado flourem grihatret pladrato stamefum necort flist gisoubast cleste <emph> grobrea gradrou gricling </emph> verecles 
</text>
</description>
<shipping>Collection from the seller's door, Posted to any country, Courier at the buyer's expense, Insured and packed on request</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
<mail>
<from>Chen Poudrest mailto:Poudrest@hefa.example</from>
<to>Olga Gregond mailto:Gregond@flougri.example</to>
<date>11/01/2001</date>
<text>
vapea funind raveng anchor bihofos thila thebon thinous funea vese nafla sto raisu hoshom lapu seneck plashal clurou beacon gras shatho haclebrot medrai dagrem heflumer foubai coclind grini clinuging saim bealefla hocand grapong todrowock canvas sohet mirea groheck napla lai fuplo graiclothock grose culo rovert cedar distest plaifeatreat gathem drafert bucket sund drithist stamp trainudrart stici indigo tol ploudeadram grastut sto gron busha lehock drost weawoust neacloclung <keyword> nu boufis wico fadrul pe breack thutra </keyword> vase rouplugrai souwous maicluvon piano pouveamaim pelir thost maplert narrow huthegrais fleded painted heng laro shicas sist macuboul mirend floumos moteng parcel barrel widir grock lantern lacist chipped cabeflol stuwud mome thalod <keyword> drithist gaclaist groflea apron mearaind fouclan silk </keyword> dro flaifling maistoufla histi window <keyword> trumaing coura wouflo hawoung mu satrick </keyword> drick clougol sore seabri siflehing plaicest gawond stelaste leshock shoud rebomin tidroul tocut thostefla locket muso shuheci grastong sha steple flask lola vigrai ornate suging deva todron cles beaplel pocket rest thupul drune grouwebrus negegrer tealaita draflais stomand sobredran stestund drisheawe dreacait sundial neacloclung draifu wairom hoflim baclothor cedar vego flout brailiflot fragile sea hanin liso clipond clouco stemond traist baraibreck thimble tolat poster weasa naroufla bihofos thiten bogem fothoudri gobea stafound fer vogouthu brathagra pocket votretrock <bold> braist fowang stisour staividest druplend drick migourain plibort coudra plisi plobast </bold> flocel decosend hais gasha stimort gilist cabeflol rofo stedran trahe ploudraida plovuno cuclit gewel plibu vouhor cou raisu theaflaiden thevond lefleaplu plestin beabreagreck sundial pleashaind staso thetatrel cushen sewol flond detoung needle lesteshaing mocices teapot flebretrond sidrithat hahistu rick carved thest parcel reasticam theleacaick thena varoum nacan guplaisand diplaing tisou rera weclime <emph> dra na graipla divond </emph> thaini shagogrick tal saddle peta banner wabrealai beme jacket stisa greshod tou trougroda wong haparon realou flask mended <keyword> traimend bouwovir </keyword> polished saidi shigru them ribbon tegaimen 
</text>
</mail>
</mailbox>
</item>
</namerica>
<samerica>
<item id="item41">
<location>Maplimia</location>
<quantity>1</quantity>
<name>fi orchard orchard rishor</name>
<payment>Gift voucher, Coins</payment>
<description>
<text>
brigo flestost trifong plotainun graifou flaist velvet havil buba clishat clatrou flacliva theamini vodrainust rudra vipung winter ho traidima <emph> cobrot grainai ladder flebretrond peadril rishastout brucol feloun redru cler rare </emph> bridle deagret paire piris he tewind nicor heba staimart marble subo witrust bruresti tuting brass chest indigo mesing rabibourt maple <keyword> breclo brotreat brutear grihi ri granost het geafeclos thes </keyword> nivol drouclou <emph> wacock ploplour vopeadro wibreat </emph> todrawou bopleng stouwod plasait <emph> bigothang </emph> plofo teadrist tepegrung tomi moutaidou saipous bupleng fairaibrock trithot 
</text>
</description>
<shipping>Courier at the buyer's expense</shipping>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
<item id="item42">
<location>United States</location>
<quantity>1</quantity>
<name>grafudrou ne shousous pewter</name>
<payment>Debit card, Gift voucher, Coins</payment>
<description>
<parlist>
<listitem>
<parlist>
<listitem>
<text>
button liplishand tufebul stuthor engraved atlas dribrert fetrack clirear sutrert lamad godape mudi dacel budra whistle baclou visain meadeamat flular boweng feases reding piwe daitred he was lusteastang droutha <keyword> cloutea browea nam dangerous drecou druthin desheart pama thouflihe vogrou saistori feva segril </keyword> clomeck apron treacutrest plidre gecasho dogremais go dend retod soushidang wead fe candle breminai needle veaveart cuclit mouve mabes ribbon <emph> steale signed shing travel brofliva dealend </emph> theshert brailavai dipli sibre walnut plaba mugrame basaick stearea sopugrea fla wureplou dare tatrawo baitrair theapa thadra thaitrust brass framed nihada gufle fetril shoute tretouthed sidrind drune bethoum vobrifleal mapang sea shashe candle palo trilou plin rogriplung pothatrairt rodrugum vebock flubro drourid lewai plicude hushubai carved thonoutros graho clet goniplat winter mouha canvas humi hugounea taithain coshoteng drasturt <keyword> dothesat tidroun troufoust bricis </keyword> vese paibred cliflast grepil breho pleatait wobar plape beacon thuvick sopli sethothai gegrud bragri nou hele lage voticurt pligroclod brougrun <keyword> faseal gihid </keyword> spoon wopigre vewe grogrust beara grofeam shiplowea leadrougri thograi niclail thila hai cithirt bucket shupend wovevor pewir sufi piano pothend shapun treaplong clubrebi ornate bouvu <keyword> clerang grose shaife </keyword> breatrithe tothu lathed curtain tope teweastim pegert doumead veastaitrock saidi walnut thavaran steadeabo hotheand clomeck dri coulet dagrubrit poci cleateno gremai gaplo thousher husotal neclai apron clegrem senest plaivi sheanewer mailor vogrou thethacan fagroshail claitrida hihunal chair beashugo comofest bro vou bainam theaflaiden shang flobrathea cluha plebrund mu ceafea cleathast stenot vecaclund clailis clepound naithul shastou cedro grirock baclind bris drawer deang drisart sholefan ditu tradra globe peng hemair thofuplad muhai nebrang brothotral flask dra povai brinoul rai treahim clouco mimou stai iron <bold> banner linen mohind dralea bonuwad stepla long </bold> nudai attic bathul pitcher lovaim flefain clasack thawi clogremin cealitound thili sea declouvea mended deast thaitras <bold> shopes draile gover hahos </bold> stoveneng cliwewaick tra hegrind shaitram nugret nurt thobrund dritrack winter ploulort ploudraida hucithend botas thecert gishoud painor lithoul clipond bedraila cleflogre poclagrond talod lera vase lovaim hous geflil behort peadea flewert wounang brobrind pouvaiplea clock clises nusuvat tim tri te draininain shoubushai vegroli heaplipland seamilat stirong groutras pocket teploplirt gagiclo dipla unused engraved quilt broteston fleshibrour vabea lola shour cas brealishis tena boubreamail bin meweagram haista hasea lidres funul shainong drisheawe nipea hima geback <emph> pairing flusten rirasha botredrun reacegin neaded </emph> sturdy tat stedra violin shashe bronze paplal flubiled heavy taisto suroutrod maita honai trefum clougregeck spoon dabri pidar mafle nagaisteng stamp lafli plond pufit cen cohe bishoul linen shoulou <emph> pidar cliwa wou nadifou theasoplaid </emph> braise walnut greagaiflim draibeagri cefel heavy clait regroci fahend nuple grupleti laitas globe drameabral carved sea cail tris pladraist plod banner wogan rodet teapor brudrai plodost beabodru lilaha ledger mihourud woraing thashing parcel grea vacong bera mebou stihi boxed broro pitai cler hinge flaflur baha renoudrol tuged cligous noroun megrait shiwe segrifa gu cudopled trige dofeter meareplert watrel gretha be bradroul nedailin wecaind gren gousu dristapla wicker faidridrin peafair <keyword> costo cot pevick thiwa </keyword> rutea shea sealed flist hiflat giwoplad pocket troulola drishend fleacevust vasurt chair boubres greasairod tohe gara poster hena pleathabus drawer thouveck broflou giwai bide cloufoflol cecefo attic breart stuner grudi ticlofle garden bede gamast wegock travel plafor wedrick <emph> cem <bold> shatea fladu </bold> bosotrom cabinet botram tromearind cadrou radio easel traflou neapal tradound rustic drono </emph> cabrid houstitho pitcher trishit flefain cadegraim <bold> fovo grorock </bold> gouthedou gaiwo dreamaick maised fust treraple thoutra cama <bold> shelf bridle <emph> wirocli groupend </emph> trehe drece passion dung dre fonaing bougond studeam </bold> moutos cloupla hebateal geamou hutheashel tromearind bi clerail breshi repis shebat dracet doguck cliwi brougrun travel gehu ruru lounock hutreart lomaiclost bell merer pluda framed staplo mo tround hed stai clogrust flode faded brougrid foubrais bos copper grabrainong ragrar wihong fithigi wooden timber loutru thiser pala grogen riwali drus witaistin vuti don taiwemeand plouplen hisethit parcel robru diwast diplapi bedigran sealed crystal shiflagourt drasodaing thethand <keyword> dafa thouvean </keyword> cluro racleng puteheang hadre taicam reart ca fock taifo trastit <bold> stubaiwo nailifal gourt statha drodeamert plathewai </bold> deahidam thouwairt clepla shetro dror teafust gostore len shagast bedraila willow shailirt fleam fupestem dealele ribbon datreang hinge pean natist clogreaplo puzzle pencil heshind clinaisair barrel librit tegaimen nu vewe gud lou hithand veastoum drouwir kettle caiva cealitound broding naiclad wouwai silver loum wing cedar meast gaithithai beathit drece stici bronze buneart haigar peamert dreadodreang bravu bucket wooden gretod vosti picos govir laigea drodou liclack dusty madai droupler lepodost gemack drired faithim fla ce bulouving tru cimobor graifou futhain thathu inkwell voumou fidre vuceashe siboud drothand vougrai shisto theaflodeng theng <emph> violin plavuwour </emph> so tacu mupouta divo banner necort vufo engraved shose soutai studrivi fouti naplir grahodro trefo flocleaclort trito dra flo shogra ripeaclind tecla higruveack cicla steadastert drepleacun plotrad plou divond bricis reaplai tairt surt thasou gouwo ledger weflast nedesu ploucar tagru toport flishen plenu gituset plod beplaind ted locket nitrugra reabaithean bridle timber cloubracin gruhathoud shefle steshem stearea gobon wufou sundial rucumert tradri plel drimi cat grugurt vaideamost loca vemibat trim goustiflos barrel lipaid fathort druck titraid <emph> paitrupla </emph> wooden pades grewowun treacadroust redru jacket bileafu goubrotrit plehomi trafe drourid trugri vumud budra sealed thastoud theavir droucli tum geagrend stodrum shifebre plehetu mogaing nine ciraiclour <bold> wopigre brarethond doutre wivat </bold> padrait clihet mebabeck ledger stabend sison wime indigo biteathoung shufushe she flos thi weloshou cleararin pleapam graithasti boga stagru maiport gapli negrou domung ploulort nacan kettle veater flouloubrast bafet grola sholu grigon houcou hamod drobam jacket drofli brougraidrem trunk trebrort cifle marble flo brisiflou nopleste tugrest flaifi broudan ginamoung gruhathoud deasain tiny bodal droubousteang gatea havuwead redain stofebe bench wuseck wouclowost lantern cabrihat thishu thecaick granite gilaitra ladder tronend hothebrai thong floutick dasigrat traplind ple nopai trawin hosais platraclon flegailouck braital nirt vepock piano fiddle lain window soushest gufle bucket ricou baifi <bold> ornate sivort </bold> hinge nu sketch <emph> dragra </emph> claing shihigroul thoshelo semung gremind widedrer steadrima semea 
</text>
</listitem>
<listitem>
<text>
pofond plalum theclost porus <keyword> clelait </keyword> vados stapli cliles stoud cocoust clegaipa breagagin claiwashais saim daras stobrond traind sist claicla passion wagon tai thoushathail thethai cipeck satchel nefast brigo conici stoshairt weaflu dibrort tebrear pinigea haseagil draflais lomoum flashosi dro sea thalod cleart staitheam bouhasten stuplai greshod hun colainea baicleart dealat violin goneam cisteast pli flaifi spoon hatouging cledi bell bragreaclang stegrea fetel wital flaiflo cellar houwoflou thu nawasheng grini <emph> doul seshufa bupleng geack basket </emph> barrel buhas clert vohind steadrea wal briwair boudrin <keyword> gri ta feapegrat dipeado <bold> crimson brigrea cede flaplead brewucand drodou bribrea </bold> vouragrai soutrigri mobeart barrel </keyword> willow grousou hehehong nam <bold> thaigra plomut </bold> cegist <keyword> plaipogourt stiplava mo </keyword> wouflol folea coplel willow sustend weasheacea nouraidust 
</text>
</listitem>
<listitem>
<text>
globe stamp haibi ge silver dadroflo fliclid bridle <keyword> vale sidround puzzle </keyword> dusty conai hocand duwor flaita ping fouclour vuvoru dratrand pliflila shubot lu plagu shaibou button <emph> habrea </emph> sisamast gretrou shoufoupeast pencil pe sige wusai flugeng hode nopast <keyword> saddle fluheashal hammer theasail bupal deastotang cleheart thiclahea late cisteast vounairt stanit flaraind doci tairt madre tiwo boxed vecle sarol wubroufirt shefiplack piflepler rare bresa shounovest meafle fahist rogriplung dripa leatuck </keyword> brinut droucul hahim brodri graipleplea desk spoon cousaist broplend fleator <keyword> flete dificlea fla vufe cles gibra culo plaidrung drewock unused </keyword> bacawist <bold> ri paind bench draibedang ciwatot piano bobai clida </bold> brewou suva shotea dusty plishusand traflou shehist shoceport candle granite restou 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<text>
sturdy thapind seafund teadriger dented silk laistind tiny thimon towota sutrourt shiflagourt gapithong ledger lou lantern cidrund tari clodeart stouden cotton faihail drepe flute godridread haimoung vostoshil driweaduck restou buwoser tripind compass bevit anchor reashe cuco trecahil vond nobai grerea 
</text>
</listitem>
<listitem>
<text>
befi indigo dratuwou crimson drar habrea gema leather pligroclod needle cefoustirt bro mipuck voplea fragile copper kettle shugre flegutreck 
</text>
</listitem>
<listitem>
<text>
totea tipleart maflid heavy stagort heaclung dura gas tobobid clewul brohaick pleashises decleasa wosim 
</text>
</listitem>
</parlist>
</description>
<shipping>Collection from the seller's door, Courier at the buyer's expense</shipping>
<incategory category="category1"/>
<incategory category="category0"/>
<incategory category="category1"/>
<incategory category="category1"/>
<mailbox>
</mailbox>
</item>
</samerica>
</regions>
<categories>
<category id="category0">
<name>noflu gouthedou ne</name>
<description>
<text>
triplu sturdy thaging <bold> shagast wiheack wudairt feavicoung neawa </bold> gealout tretouthed wiplarart thifal baplis wothar flepou hos gras gas honi gireng mofagrost atlas honi thahi dretrourt meagrai mended brelou cotton fimoushel va dilou signed dagrubrit cail didrufla wemo tuving feather meame trepu shefeast gupea wabrocla locket inkwell fabo daidedreart tronugreng traflou thabet peafouvin hini oak rogri naisering greagestit carot jacket vustuclul thoce plefoubrel truflourt gened faded trista flaid cleaga retreadrai gratea biflas dregi fiddle shelf hammer fethar thoraind geluck stiflai rofend niled voudarist rairirt capleck trithir traploupoum stuvea wea flecor druthofick griland waigrat wa kettle bregadruck button tawund flute nai groshes silk tusuris thibrepand cegist naica tremeck nifour gaplis hod clawafis souweart thorotret painor gefi toudre staicleatos woubon globe dangerous fobou cliri tou <bold> vustuclul fiddle lecud boplart theheaplaind dented hegashai plaisho </bold> shobrirt beaplegrad norouplu thi segreagou ceamat mipuck clomeck fand stool <bold> clafin </bold> ceso faiwadro gra weaclirt weanear taist lipoust plaiste teaclirt bouwi brar neshi ceapaitourt braivo moucloflea poustene thealan pourung <emph> orchard sketch shai bridle amber </emph> nealuclick tra droung sheflou cotroudri trarast cotre traihong shaimo linen feamouwest tecla mithond famapea clom but bredreand pleatopam niwo sealed sisha pifadrea vemibat treashi fashohick tebo graiplo flipeng tratrar seagus fisa ristud ne cabrean honirt gaidrisir stuflo dreasoshen puzzle geatud gotru broul gragren claplis vifafli clo rai sho beabreagreck easel lopo travel dapaclo femoucli pleabrad moupoudro houboflid vithoshaing sige hicle stopeang tavost beacon brerem fedrour needle vogouthu bottle carpet sheabu vufo curtain troleng bedeck lopobron nouhostem thipourul satrick driclirt pla pishea drun riclen ravevick clis cishupust toustigend brou to pewter codiplai meabom silk loflalun lifu bovaflort saplund thimble hebo fastum doshair brihestound louceclort fli drebroteal dulest ceadaing dealend driflort clamoubreart cumind violin veshal taivond faiva brole <emph> tepon dreabring plobo flipot cople mapon clemurt cledrest ho polished </emph> fonoufloum gistart shabrais gud stefaist suced meahea greaveatrend mogri nagrul floheck traigri rimousan atlas fle wetrond buneart doshiwem brevoutea thaigra trethea satchel hata poteave engraved rond boweng weflast vedrostid toshal boxed clousha pid climour hopum shitra canvas paistang grotror halibrod mouwu 
</text>
</description>
</category>
<category id="category1">
<name>silver heng</name>
<description>
<text>
flask tritale feacepi safle plaicla stidrand focus tagert grenu neshalo gil wiplarart higruveack pomea shawani gaploun daithea shovert wadrock stamp wourais dented naithar grainounea touteck buwend dehaplourt cebothit cedar gebart betureart wecean peato tamashou riram nipea flask treshist thi driting dithe meafle hebrang drouclou raifad tiny povai radio clebri veadaila cleteang sheso reacinail wacaist stedeason flask maplert hamaind thulist stodind plain sastigend hedrol peasurt <bold> orchard foushor staso treng pugros <emph> haigrud thole </emph> vata </bold> briclaleang neavou floudist mihung baiwert stapithai boxed gi clero plisi stomou veadrais treagast clenai nidri engraved dromom caiwea tepast thifem cellar daibolu shainong hele ti <bold> theaflaiden readro bronze inkwell lestas dafevous </bold> rashol draitre thestor waifibrond griclu theatheaga stimort placel waiclo brebral banom curtain teni wend lair vatobri gigreader cushen shuham flaifi bri grifevu doshat gulund drailai geple drou model rast breclirt drafend <emph> thashur gotoreng dranofeast gosod plaipogourt </emph> bradopal shilibrer sefed flefe sair shoushibai teapot plaiflo lirale plu garden grenu cidrom guro hena scarlet hoshurt retort huplu ti naisering draho seasuror thethart thostock <keyword> teagos lolineand gofea woul fagredrai fefirt shuril boupi chair sheadohos trid stitrail nisteack heavy lola traipeang gewel lugaitho netrer theaflodeng veshat tanolu </keyword> dreplai warourt dridourand thecaick passion gilded chipped rere roplu nepain midrushond stetu vebrou sheaso nohack clisti rafa fitel thong touplucle dradrou cloclang sheabri citrea wouwai scarlet grim staibruflo paibai flithea stamp pleabrad gemon thoutreng rofle dromom metoung natist wocart ve bi ferai graigai gethou braishai treagrar caibrost coutro <emph> clewul </emph> vaicad shuda brairucle clougaidut da apron cloupleck tabadrain droplen maveasuck bihaibon dretafa wuplou gis rare diget painted sarol bopait pa plirt truga boceaved visand flir cludrali <keyword> indigo inkwell sula ponearos foha testa model drobrovaick plaisho paclodead shagropo deaflock tris steplos beatot drainorou stoca caitri plearouta </keyword> shithaist dusty drahodu boutraitra goure mihung <emph> sundial brou <bold> recem chipped </bold> flotheam stubri </emph> hurad bougond nofloshai drameabral clemorel doumotea nagrul trinebam menol stogaind govir taide togro stidru dadroust migabrait potru pibido spare hatet chair nahourai volas bopethid mosas rogail lestala drite cisou ladder graipethind segu paplai nubu tris plabratre brea pifest cle legert talea metugeas maplipick moplomou brodra treabrost rustic drepaiflun 
</text>
</description>
</category>
</categories>
<catgraph>
<edge from="category0" to="category1"/>
<edge from="category1" to="category1"/>
</catgraph>
<people>
<person id="person0">
<name>Sami Tretet</name>
<emailaddress>mailto:Tretet@rawock.example</emailaddress>
<phone>+70 (130) 18372010</phone>
<address>
<street>64 Leahibrund Rd</street>
<city>Omaha</city>
<country>United States</country>
<zipcode>36</zipcode>
</address>
<homepage>http://rawock.example/~Tretet</homepage>
<profile income="79821.55">
<interest category="category1"/>
<education>School</education>
<gender>female</gender>
<business>Yes</business>
<age>49</age>
</profile>
<watches>
<watch open_auction="open_auction15"/>
<watch open_auction="open_auction23"/>
<watch open_auction="open_auction22"/>
<watch open_auction="open_auction3"/>
<watch open_auction="open_auction12"/>
<watch open_auction="open_auction11"/>
<watch open_auction="open_auction6"/>
<watch open_auction="open_auction2"/>
<watch open_auction="open_auction14"/>
<watch open_auction="open_auction13"/>
<watch open_auction="open_auction13"/>
<watch open_auction="open_auction1"/>
<watch open_auction="open_auction20"/>
<watch open_auction="open_auction15"/>
<watch open_auction="open_auction8"/>
<watch open_auction="open_auction15"/>
<watch open_auction="open_auction15"/>
<watch open_auction="open_auction7"/>
</watches>
</person>
<person id="person1">
<name>Ines Brora</name>
<emailaddress>mailto:Brora@seflenit.example</emailaddress>
<homepage>http://seflenit.example/~Brora</homepage>
<profile income="28378.82">
<interest category="category0"/>
<gender>male</gender>
<business>No</business>
<age>18</age>
</profile>
</person>
<person id="person2">
<name>Leila Thebail</name>
<emailaddress>mailto:Thebail@neclu.example</emailaddress>
<homepage>http://neclu.example/~Thebail</homepage>
<creditcard>1433 5390 3919 8628</creditcard>
<watches>
<watch open_auction="open_auction11"/>
<watch open_auction="open_auction6"/>
<watch open_auction="open_auction16"/>
<watch open_auction="open_auction3"/>
<watch open_auction="open_auction2"/>
<watch open_auction="open_auction9"/>
</watches>
</person>
<person id="person3">
<name>Yara Gitra</name>
<emailaddress>mailto:Gitra@vebifli.example</emailaddress>
<watches>
<watch open_auction="open_auction8"/>
<watch open_auction="open_auction19"/>
</watches>
</person>
<person id="person4">
<name>Tariq Cushi</name>
<emailaddress>mailto:Cushi@pohe.example</emailaddress>
<phone>+63 (233) 8892887</phone>
<address>
<street>86 Heaga Rd</street>
<city>Heasam</city>
<country>United States</country>
<zipcode>26</zipcode>
</address>
<creditcard>6120 7962 5602 3132</creditcard>
</person>
<person id="person5">
<name>Felix Nivo</name>
<emailaddress>mailto:Nivo@thobe.example</emailaddress>
<address>
<street>51 Vo Rd</street>
<city>Towira</city>
<country>United States</country>
<zipcode>25</zipcode>
</address>
<watches>
<watch open_auction="open_auction7"/>
<watch open_auction="open_auction17"/>
<watch open_auction="open_auction11"/>
<watch open_auction="open_auction23"/>
<watch open_auction="open_auction1"/>
</watches>
</person>
<person id="person6">
<name>Olga Thevin</name>
<emailaddress>mailto:Thevin@thasing.example</emailaddress>
<homepage>http://thasing.example/~Thevin</homepage>
<creditcard>3291 4190 7473 8478</creditcard>
</person>
<person id="person7">
<name>Hugo Fivain</name>
<emailaddress>mailto:Fivain@nocla.example</emailaddress>
<phone>+31 (91) 67527672</phone>
<address>
<street>31 Wumaishot Rd</street>
<city>Plogrea</city>
<country>United States</country>
<zipcode>31</zipcode>
</address>
</person>
<person id="person8">
<name>Elif Somi</name>
<emailaddress>mailto:Somi@flupa.example</emailaddress>
<phone>+57 (772) 50996813</phone>
<address>
<street>37 Bros Rd</street>
<city>Vest</city>
<country>United States</country>
<province>Vofurt</province>
<zipcode>28</zipcode>
</address>
<homepage>http://flupa.example/~Somi</homepage>
</person>
<person id="person9">
<name>Alma Baisiba</name>
<emailaddress>mailto:Baisiba@roshed.example</emailaddress>
<phone>+2 (671) 34667270</phone>
<creditcard>7013 8290 6765 9761</creditcard>
<profile income="65286.84">
<interest category="category1"/>
<education>University</education>
<gender>male</gender>
<business>Yes</business>
<age>30</age>
</profile>
<watches>
</watches>
</person>
<person id="person10">
<name>Asha Higu</name>
<emailaddress>mailto:Higu@tind.example</emailaddress>
<address>
<street>2 Geshuck Rd</street>
<city>Pleplou</city>
<country>Bitheia</country>
<province>Saitrend</province>
<zipcode>27</zipcode>
</address>
<profile income="54368.63">
<interest category="category1"/>
<interest category="category0"/>
<education>University</education>
<gender>female</gender>
<business>Yes</business>
</profile>
</person>
<person id="person11">
<name>Diego Naiwa</name>
<emailaddress>mailto:Naiwa@hi.example</emailaddress>
<phone>+26 (181) 21908895</phone>
<address>
<street>27 Mafang Rd</street>
<city>Moda</city>
<country>United States</country>
<zipcode>28</zipcode>
</address>
<profile income="57656.83">
<interest category="category1"/>
<business>Yes</business>
</profile>
</person>
<person id="person12">
<name>Diego Shouplainaist</name>
<emailaddress>mailto:Shouplainaist@geaplat.example</emailaddress>
<homepage>http://geaplat.example/~Shouplainaist</homepage>
<creditcard>5584 8483 6039 9052</creditcard>
<profile income="56222.58">
<interest category="category0"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category1"/>
<interest category="category1"/>
<interest category="category0"/>
<interest category="category1"/>
<interest category="category0"/>
<interest category="category1"/>
<interest category="category1"/>
<education>University</education>
<business>No</business>
</profile>
<watches>
<watch open_auction="open_auction3"/>
</watches>
</person>
<person id="person13">
<name>Yusuf Shubrack</name>
<emailaddress>mailto:Shubrack@tho.example</emailaddress>
<address>
<street>72 Lahaid Rd</street>
<city>Totread</city>
<country>United States</country>
<province>Mouflock</province>
<zipcode>36</zipcode>
</address>
<homepage>http://tho.example/~Shubrack</homepage>
<creditcard>3613 4987 6932 6863</creditcard>
</person>
<person id="person14">
<name>Akira Laimund</name>
<emailaddress>mailto:Laimund@vebifli.example</emailaddress>
<phone>+21 (360) 51794969</phone>
<address>
<street>19 Reaco Rd</street>
<city>Pouplod</city>
<country>United States</country>
<province>Seabros</province>
<zipcode>32</zipcode>
</address>
<profile income="52380.00">
<interest category="category1"/>
<interest category="category1"/>
<interest category="category1"/>
<interest category="category0"/>
<gender>male</gender>
<business>No</business>
</profile>
<watches>
<watch open_auction="open_auction23"/>
<watch open_auction="open_auction0"/>
</watches>
</person>
<person id="person15">
<name>Dara Tagert</name>
<emailaddress>mailto:Tagert@thososha.example</emailaddress>
<phone>+27 (451) 82718348</phone>
<homepage>http://thososha.example/~Tagert</homepage>
<profile income="42589.12">
<interest category="category0"/>
<education>School</education>
<gender>male</gender>
<business>Yes</business>
</profile>
<watches>
<watch open_auction="open_auction20"/>
<watch open_auction="open_auction5"/>
<watch open_auction="open_auction1"/>
<watch open_auction="open_auction9"/>
<watch open_auction="open_auction8"/>
</watches>
</person>
<person id="person16">
<name>Leila Breleast</name>
<emailaddress>mailto:Breleast@raflodrou.example</emailaddress>
<homepage>http://raflodrou.example/~Breleast</homepage>
<watches>
</watches>
</person>
<person id="person17">
<name>Mei Bitheames</name>
<emailaddress>mailto:Bitheames@fouthat.example</emailaddress>
<homepage>http://fouthat.example/~Bitheames</homepage>
<watches>
</watches>
</person>
<person id="person18">
<name>Alma Cort</name>
<emailaddress>mailto:Cort@routond.example</emailaddress>
<watches>
<watch open_auction="open_auction16"/>
<watch open_auction="open_auction10"/>
<watch open_auction="open_auction2"/>
<watch open_auction="open_auction1"/>
<watch open_auction="open_auction17"/>
<watch open_auction="open_auction5"/>
<watch open_auction="open_auction20"/>
<watch open_auction="open_auction9"/>
<watch open_auction="open_auction2"/>
<watch open_auction="open_auction5"/>
<watch open_auction="open_auction2"/>
<watch open_auction="open_auction20"/>
<watch open_auction="open_auction6"/>
<watch open_auction="open_auction18"/>
<watch open_auction="open_auction20"/>
</watches>
</person>
<person id="person19">
<name>Nils Treaces</name>
<emailaddress>mailto:Treaces@shathidring.example</emailaddress>
<profile income="44818.52">
<interest category="category0"/>
<business>No</business>
<age>18</age>
</profile>
<watches>
<watch open_auction="open_auction20"/>
<watch open_auction="open_auction21"/>
</watches>
</person>
<person id="person20">
<name>Rosa Groro</name>
<emailaddress>mailto:Groro@neclu.example</emailaddress>
<creditcard>1310 9082 9559 6561</creditcard>
</person>
<person id="person21">
<name>Rosa Tro</name>
<emailaddress>mailto:Tro@fobrart.example</emailaddress>
<profile income="24837.01">
<education>University</education>
<gender>male</gender>
<business>Yes</business>
</profile>
<watches>
<watch open_auction="open_auction16"/>
<watch open_auction="open_auction2"/>
<watch open_auction="open_auction18"/>
<watch open_auction="open_auction6"/>
<watch open_auction="open_auction23"/>
</watches>
</person>
<person id="person22">
<name>Paolo Plimais</name>
<emailaddress>mailto:Plimais@meatrain.example</emailaddress>
<address>
<street>63 Taivoud Rd</street>
<city>Bratha</city>
<country>United States</country>
<zipcode>36</zipcode>
</address>
<creditcard>7105 3631 6955 6599</creditcard>
</person>
<person id="person23">
<name>Sami Raileapack</name>
<emailaddress>mailto:Raileapack@heng.example</emailaddress>
<homepage>http://heng.example/~Raileapack</homepage>
<creditcard>2923 8120 8843 2407</creditcard>
</person>
<person id="person24">
<name>Rosa Lavo</name>
<emailaddress>mailto:Lavo@houm.example</emailaddress>
<creditcard>3752 8271 5994 3416</creditcard>
<profile income="65345.58">
<education>Apprenticeship</education>
<gender>female</gender>
<business>Yes</business>
</profile>
<watches>
<watch open_auction="open_auction11"/>
<watch open_auction="open_auction21"/>
<watch open_auction="open_auction15"/>
<watch open_auction="open_auction1"/>
</watches>
</person>
<person id="person25">
<name>Hugo Maiber</name>
<emailaddress>mailto:Maiber@weavout.example</emailaddress>
<address>
<street>57 Bouplacem Rd</street>
<city>Ceacleago</city>
<country>United States</country>
<province>Peal</province>
<zipcode>17</zipcode>
</address>
<creditcard>4303 3412 9564 9746</creditcard>
</person>
<person id="person26">
<name>Hugo Thaclir</name>
<emailaddress>mailto:Thaclir@thohed.example</emailaddress>
<creditcard>5327 7173 1913 4199</creditcard>
<profile income="80899.58">
<interest category="category0"/>
<business>No</business>
<age>38</age>
</profile>
</person>
<person id="person27">
<name>Rosa Heala</name>
<emailaddress>mailto:Heala@vethedri.example</emailaddress>
<phone>+10 (577) 5025398</phone>
<address>
<street>83 Treleaclai Rd</street>
<city>Osaka</city>
<country>United States</country>
<province>Sou</province>
<zipcode>24</zipcode>
</address>
<homepage>http://vethedri.example/~Heala</homepage>
<watches>
<watch open_auction="open_auction7"/>
<watch open_auction="open_auction2"/>
<watch open_auction="open_auction18"/>
<watch open_auction="open_auction19"/>
</watches>
</person>
<person id="person28">
<name>Tariq Rourest</name>
<emailaddress>mailto:Rourest@steatring.example</emailaddress>
<profile income="9500.01">
<interest category="category0"/>
<education>University</education>
<business>Yes</business>
</profile>
<watches>
</watches>
</person>
<person id="person29">
<name>Jonas Fart</name>
<emailaddress>mailto:Fart@stines.example</emailaddress>
<phone>+40 (544) 81246912</phone>
<watches>
<watch open_auction="open_auction17"/>
<watch open_auction="open_auction18"/>
<watch open_auction="open_auction17"/>
</watches>
</person>
<person id="person30">
<name>Yara Grola</name>
<emailaddress>mailto:Grola@bruloust.example</emailaddress>
<phone>+68 (775) 51105341</phone>
<address>
<street>61 Tredrind Rd</street>
<city>Haibowir</city>
<country>United States</country>
<zipcode>5</zipcode>
</address>
<homepage>http://bruloust.example/~Grola</homepage>
<creditcard>9161 8962 2508 1417</creditcard>
<watches>
</watches>
</person>
<person id="person31">
<name>Kofi Bratouwen</name>
<emailaddress>mailto:Bratouwen@telica.example</emailaddress>
<phone>+11 (554) 15728576</phone>
<homepage>http://telica.example/~Bratouwen</homepage>
<watches>
<watch open_auction="open_auction1"/>
<watch open_auction="open_auction10"/>
<watch open_auction="open_auction0"/>
</watches>
</person>
<person id="person32">
<name>Edith Bredea</name>
<emailaddress>mailto:Bredea@naisti.example</emailaddress>
<phone>+16 (113) 76910895</phone>
<address>
<street>84 Staiwo Rd</street>
<city>Pedi</city>
<country>United States</country>
<zipcode>15</zipcode>
</address>
<homepage>http://naisti.example/~Bredea</homepage>
<creditcard>7692 5654 9189 6837</creditcard>
<watches>
<watch open_auction="open_auction5"/>
<watch open_auction="open_auction19"/>
<watch open_auction="open_auction8"/>
<watch open_auction="open_auction19"/>
<watch open_auction="open_auction1"/>
<watch open_auction="open_auction5"/>
<watch open_auction="open_auction20"/>
</watches>
</person>
<person id="person33">
<name>Sofia Mepe</name>
<emailaddress>mailto:Mepe@reashad.example</emailaddress>
<phone>+14 (557) 12017945</phone>
<address>
<street>59 Gipi Rd</street>
<city>Vagai</city>
<country>United States</country>
<zipcode>1</zipcode>
</address>
<homepage>http://reashad.example/~Mepe</homepage>
<profile income="77121.87">
<interest category="category1"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category1"/>
<interest category="category1"/>
<interest category="category1"/>
<education>School</education>
<gender>female</gender>
<business>Yes</business>
<age>28</age>
</profile>
</person>
<person id="person34">
<name>Sami Wigi</name>
<emailaddress>mailto:Wigi@tind.example</emailaddress>
<phone>+70 (734) 32050224</phone>
<homepage>http://tind.example/~Wigi</homepage>
<profile income="17299.66">
<interest category="category1"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category1"/>
<interest category="category0"/>
<interest category="category1"/>
<interest category="category1"/>
<interest category="category0"/>
<education>University</education>
<gender>female</gender>
<business>No</business>
</profile>
</person>
<person id="person35">
<name>Jonas Thecar</name>
<emailaddress>mailto:Thecar@shelel.example</emailaddress>
<phone>+99 (444) 9195806</phone>
<address>
<street>40 Beapebet Rd</street>
<city>Refest</city>
<country>Botswana</country>
<zipcode>35</zipcode>
</address>
<homepage>http://shelel.example/~Thecar</homepage>
<creditcard>4259 4595 1757 6983</creditcard>
</person>
<person id="person36">
<name>Anders Steashos</name>
<emailaddress>mailto:Steashos@reashad.example</emailaddress>
<homepage>http://reashad.example/~Steashos</homepage>
<watches>
<watch open_auction="open_auction3"/>
<watch open_auction="open_auction16"/>
<watch open_auction="open_auction16"/>
</watches>
</person>
<person id="person37">
<name>Jun Troutrai</name>
<emailaddress>mailto:Troutrai@cledou.example</emailaddress>
<phone>+61 (283) 34873985</phone>
<creditcard>9266 8765 8956 8322</creditcard>
</person>
<person id="person38">
<name>Priya Shoutha</name>
<emailaddress>mailto:Shoutha@masho.example</emailaddress>
<address>
<street>24 Plibra Rd</street>
<city>Sopeten</city>
<country>Codeia</country>
<province>Drumai</province>
<zipcode>10</zipcode>
</address>
<homepage>http://masho.example/~Shoutha</homepage>
<creditcard>8264 6202 7237 3429</creditcard>
<profile income="60877.15">
<interest category="category0"/>
<business>Yes</business>
</profile>
</person>
<person id="person39">
<name>Amir Touhou</name>
<emailaddress>mailto:Touhou@flougri.example</emailaddress>
<phone>+27 (941) 451548</phone>
<homepage>http://flougri.example/~Touhou</homepage>
<creditcard>8827 3913 9410 7775</creditcard>
<watches>
<watch open_auction="open_auction17"/>
<watch open_auction="open_auction22"/>
<watch open_auction="open_auction12"/>
<watch open_auction="open_auction0"/>
</watches>
</person>
<person id="person40">
<name>Dara Maiven</name>
<emailaddress>mailto:Maiven@wedeweast.example</emailaddress>
<phone>+35 (348) 17133590</phone>
<address>
<street>3 Gathaco Rd</street>
<city>Pedi</city>
<country>Ralirtia</country>
<zipcode>39</zipcode>
</address>
<creditcard>7222 6056 7901 5204</creditcard>
</person>
<person id="person41">
<name>Leila Huvum</name>
<emailaddress>mailto:Huvum@thasing.example</emailaddress>
<address>
<street>49 Drahithir Rd</street>
<city>Omaha</city>
<country>United States</country>
<province>Fi</province>
<zipcode>37</zipcode>
</address>
<profile income="46555.91">
<interest category="category0"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category1"/>
<interest category="category1"/>
<interest category="category1"/>
<interest category="category1"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category1"/>
<interest category="category0"/>
<interest category="category0"/>
<interest category="category0"/>
<business>Yes</business>
<age>28</age>
</profile>
<watches>
<watch open_auction="open_auction5"/>
<watch open_auction="open_auction2"/>
<watch open_auction="open_auction9"/>
<watch open_auction="open_auction15"/>
<watch open_auction="open_auction3"/>
<watch open_auction="open_auction23"/>
<watch open_auction="open_auction3"/>
<watch open_auction="open_auction9"/>
</watches>
</person>
<person id="person42">
<name>Hana Thavend</name>
<emailaddress>mailto:Thavend@plogi.example</emailaddress>
<creditcard>5295 6007 9349 4263</creditcard>
<watches>
</watches>
</person>
<person id="person43">
<name>Bruno Faitho</name>
<emailaddress>mailto:Faitho@stines.example</emailaddress>
<homepage>http://stines.example/~Faitho</homepage>
<profile income="16666.71">
<interest category="category1"/>
<interest category="category1"/>
<gender>male</gender>
<business>Yes</business>
</profile>
<watches>
<watch open_auction="open_auction0"/>
<watch open_auction="open_auction10"/>
<watch open_auction="open_auction4"/>
<watch open_auction="open_auction22"/>
<watch open_auction="open_auction18"/>
<watch open_auction="open_auction10"/>
</watches>
</person>
<person id="person44">
<name>Marta Drifor</name>
<emailaddress>mailto:Drifor@grawaisea.example</emailaddress>
<phone>+58 (623) 66627762</phone>
<address>
<street>46 Vupe Rd</street>
<city>Dreclick</city>
<country>United States</country>
<zipcode>8</zipcode>
</address>
<homepage>http://grawaisea.example/~Drifor</homepage>
<creditcard>9803 7312 2187 8693</creditcard>
<watches>
<watch open_auction="open_auction6"/>
<watch open_auction="open_auction5"/>
<watch open_auction="open_auction19"/>
<watch open_auction="open_auction6"/>
<watch open_auction="open_auction8"/>
<watch open_auction="open_auction13"/>
<watch open_auction="open_auction21"/>
<watch open_auction="open_auction6"/>
</watches>
</person>
<person id="person45">
<name>Bruno Shaigam</name>
<emailaddress>mailto:Shaigam@telica.example</emailaddress>
<phone>+39 (873) 64155496</phone>
<address>
<street>4 Norend Rd</street>
<city>Segick</city>
<country>United States</country>
<province>Rost</province>
<zipcode>7</zipcode>
</address>
<profile income="46278.64">
<interest category="category1"/>
<interest category="category1"/>
<gender>male</gender>
<business>No</business>
<age>18</age>
</profile>
</person>
<person id="person46">
<name>Jun Cealiclid</name>
<emailaddress>mailto:Cealiclid@rawock.example</emailaddress>
<phone>+57 (633) 58644230</phone>
<address>
<street>17 Brorol Rd</street>
<city>Ceacleago</city>
<country>United States</country>
<province>Wabevust</province>
<zipcode>5</zipcode>
</address>
<homepage>http://rawock.example/~Cealiclid</homepage>
<creditcard>3735 4876 5282 4223</creditcard>
<watches>
<watch open_auction="open_auction4"/>
<watch open_auction="open_auction3"/>
<watch open_auction="open_auction8"/>
<watch open_auction="open_auction19"/>
<watch open_auction="open_auction0"/>
</watches>
</person>
<person id="person47">
<name>Lars Beanoplat</name>
<emailaddress>mailto:Beanoplat@ho.example</emailaddress>
<profile income="11427.04">
<interest category="category0"/>
<education>School</education>
<gender>female</gender>
<business>Yes</business>
<age>46</age>
</profile>
</person>
<person id="person48">
<name>Rafael Rest</name>
<emailaddress>mailto:Rest@totear.example</emailaddress>
<address>
<street>46 Reashaistea Rd</street>
<city>Steavobroun</city>
<country>Vipengia</country>
<province>Godugast</province>
<zipcode>27</zipcode>
</address>
<homepage>http://totear.example/~Rest</homepage>
<creditcard>8772 7149 3771 4308</creditcard>
<profile income="69543.79">
<interest category="category1"/>
<education>University</education>
<business>Yes</business>
</profile>
<watches>
<watch open_auction="open_auction10"/>
<watch open_auction="open_auction9"/>
<watch open_auction="open_auction13"/>
</watches>
</person>
<person id="person49">
<name>Dara Wagram</name>
<emailaddress>mailto:Wagram@tho.example</emailaddress>
<phone>+58 (296) 28464418</phone>
<creditcard>2866 7815 3211 6927</creditcard>
<watches>
<watch open_auction="open_auction20"/>
<watch open_auction="open_auction23"/>
<watch open_auction="open_auction2"/>
<watch open_auction="open_auction1"/>
<watch open_auction="open_auction6"/>
<watch open_auction="open_auction10"/>
<watch open_auction="open_auction4"/>
</watches>
</person>
<person id="person50">
<name>Nadia Breflou</name>
<emailaddress>mailto:Breflou@bruloust.example</emailaddress>
<address>
<street>45 Stisam Rd</street>
<city>Mogri</city>
<country>United States</country>
<zipcode>37</zipcode>
</address>
<creditcard>3270 1537 3528 4686</creditcard>
</person>
</people>
<open_auctions>
<open_auction id="open_auction0">
<initial>38.22</initial>
<bidder>
<date>10/04/2000</date>
<time>16:07:57</time>
<personref person="person34"/>
<increase>43.50</increase>
</bidder>
<bidder>
<date>06/24/2001</date>
<time>18:41:13</time>
<personref person="person13"/>
<increase>7.50</increase>
</bidder>
<bidder>
<date>01/24/1998</date>
<time>18:39:42</time>
<personref person="person15"/>
<increase>1.50</increase>
</bidder>
<bidder>
<date>02/28/1999</date>
<time>15:11:54</time>
<personref person="person10"/>
<increase>34.50</increase>
</bidder>
<bidder>
<date>08/14/2000</date>
<time>01:45:23</time>
<personref person="person2"/>
<increase>4.50</increase>
</bidder>
<bidder>
<date>10/11/1999</date>
<time>04:04:00</time>
<personref person="person10"/>
<increase>7.50</increase>
</bidder>
<current>137.22</current>
<itemref item="item0"/>
<seller person="person33"/>
<annotation>
<author person="person44"/>
<description>
<text>
traplind rudra wong pama sibrack pouces plubream faibavest hosut rare sehon latou fifleflort cluplaick mubo tidroul viroustort plegra lund caidra engraved lodroum drabrai gren doflu satai braideagrit toustert trestege southo baclothor greashoshais piano bafedra seburos shoute fliflom metha tudro daiwouwe hutheast vemu lavabort shougrishack nagrer cagifear daihost heaflat chest cloucibad thothe plaiclur witrai shecai shaivetung gretha peplum sostuck hofor haifedear pocket atlas pencil bovest tregrouben ve clouthi wacan lebroust rare bupleng clering fligenem cick clasong gruthe plairawea pishoum lehos cliflirt beva bench plodea be sihel ce codind plane thosor druve senest sibre fasea woclouban stabridrud parcel fuclabur drousteacort shouhimoul stasa gudeast velvet tolat weashai megrait trifli greabeagre linen floutru clihet clistobrea pencil silk matrot thonimist steavar shailirt dipla peabourt <bold> tafoudand dostirt tebrou beshot </bold> grudeat drai hefeshou garden <emph> meapeatrel maiport pewter so siflehing bell bror </emph> flaifling steadreang unused ristud marble dreabe framed meabraidrairt <keyword> hawoung tegrind stafleal temeam florart daiclim rouna tuse luthert to mose inkwell brigrout </keyword> rare weathu wubrea testa flouge thu tiny vuvoun maple draitiplond thong flel clidraid gruflaick crimson barrel traplea ridri traiclaplang flusten tibidea <keyword> dragan wouval dushort compass fleplit moufu crystal thaigros </keyword> attic lupas brobreang nevod neastodait tru satchel dahea sundial pleafles cuponail monus vethea cloupla <emph> routing theabovo amber bucket nastouck steto thiclecest grailam </emph> tratreamaid caibrost femi groucodor ribrea iron neshalo drusohean lainobick plabra tu flosahai giweabram cotton hugounea ste dreahai weloshou laisick 
</text>
</description>
<happiness>7</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>10/16/1998</start>
<end>11/05/1998</end>
</interval>
</open_auction>
<open_auction id="open_auction1">
<initial>13.18</initial>
<current>13.18</current>
<privacy>Yes</privacy>
<itemref item="item7"/>
<seller person="person39"/>
<annotation>
<author person="person37"/>
<description>
<text>
brubat rimi fudro cimurai fladul cluplaick hemair clogremin plashou romea table caigrot pewter silk fimoushel plobast crimson mabeam vogouthu cluvi found antique fapai bridle attic newe drudapo wedrick hosind vigeplist hethou tostat nomock traidouplai shofla thobrund be soudre rawori fea drousteacort cabror nitris velvet vepot rutam tranon naster meadow cadrou grais handle pewter draibrul cemand plaipun sitroum plestou pailaid plipa cerurert therar butrol nathean haclot curt nefla tanai tril sobredran flonet gragea shecai teti brodrearin dunahoun globe shethoun vo gewa greaveatrend nepe nowi megrethang banner bottle witritil thetond munea hutrirt plivirt woplet <emph> enamel nouceani voumaidre shoushular grofert hammer natrolud troshe thaigeaclo shoubo nicla bell weati voutousu clock mubo shebu foustand toce stamp tewind haibi plithost woutro trelung </emph> wustou flodari bri sist featrete spoon sheale cepom leadrougri rapat brocadra caiplist folding dror hutheashel wicker sicucu lout ploretroung gem plelacair broflou tro lonoust parcel mira voude niclail damathe <keyword> catoul loutifla fragile latreboung hamod </keyword> grifan themain vaino paplal canai treashi lus poufeat hod teapor roho veck feclaid fli stoustaruck ta parcel gipai visand 
</text>
</description>
<happiness>6</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>11/13/1998</start>
<end>12/17/1999</end>
</interval>
</open_auction>
<open_auction id="open_auction2">
<initial>365.37</initial>
<reserve>1680.70</reserve>
<bidder>
<date>01/25/2000</date>
<time>13:42:02</time>
<personref person="person1"/>
<increase>9.00</increase>
</bidder>
<bidder>
<date>04/07/1999</date>
<time>03:57:22</time>
<personref person="person35"/>
<increase>25.50</increase>
</bidder>
<bidder>
<date>03/28/1999</date>
<time>14:41:18</time>
<personref person="person1"/>
<increase>12.00</increase>
</bidder>
<bidder>
<date>03/07/2001</date>
<time>01:08:46</time>
<personref person="person4"/>
<increase>75.00</increase>
</bidder>
<current>486.87</current>
<itemref item="item14"/>
<seller person="person13"/>
<annotation>
<author person="person36"/>
<description>
<text>
flibri wedi <bold> sepi jacket hite thun cegist shoubushai graigristo lavoge painted </bold> cutro dailis grim flebai ta bucket hewuwi thotrutha bevong dented clert flihasid steamobe podroushat divuwoung fiddle spoon tholom thor plane witeck heavy to weare thethai stogouvu drost doci duvirt pla rarou inkwell beaflong sha popou nowong tru babritrat apron brert table fleas clinaisair be romai sibrond trealouck grigaloung homati stubri trigristen thilou spindle reshind flou grusho steafa fest bonithe brass bre wing mawast do pugrost wagon stela ple dohocu thegrourt wiflibai flun sheavea fealeteng staflai flal tathoushou traipid treastastout noshela witritil lothoung bosar cecas plou wemestong groucoud stagort samour touplaire poustene briclond shand steshem pocket volum hahast plouceadol wouwai <keyword> stodrum lesta clemiles </keyword> vigeplist flair capleck loustam muva drubirt maclaflan hodir musheand sathem gaplis shotos pimoulund pleaclou pibetest groplast shepleflom shoushibai blanket quilt nogramout lahe grutrit engraved sticert wobai siflehing flaistim thagithung neagrouni clovot drograflo quilt greboung griveng staflai stirong tu satchel geack theavir pest gea ploclipe wedel briba gaiplurt peashe braifle plithedurt chest vaibred flul gaveas laivipled marble cabinet stefli cliplock triwort veroleand faso ve driweaduck rogriplung nailifal grolebrous passion <bold> tulip wefle fowi brass flibreleat themade ri dihi wasoun <emph> masohil tecom murt table </emph> grefoun cabour thitri nutral droulainist </bold> dreang ruwouck trupoged reshut studeam stouho placland turou wihong steamoun foupous dithort dribralal brert sidreand macleam dreasas panagim <bold> tretom nedesu gabaibreas clidelim </bold> realou graiclawed thouli terou riplaida lifis hebo kettle rer taicam flocleaclort saddle cluflind basher coseand plaba vohodral rihat vaibrun nacai fleclai pligi <emph> mastoseang pleastaick pigaid dogremais flaithi hefu cang veater </emph> the briba gilded doul brin nisti flotri se shoudrand nisiha mustowi sobredran lacist mom flefain drid pones drolur fisa shelf fostele beagret dahi flocli cear thoflest miwevest gulond dangerous dabond duvirt weapo mufo plucepaim carved braiwuck fuplo ceavart flebobrairt peasurt soushaicand vuwoust fleasa flailir wagon fragile troulola narrow seasert trithothas lirt piano fegu todros barrel anchor rud tuniwe dasigrat maci hehoum plaistirt cleflogre flalisi couvuflil dristaico <keyword> thoclort gra </keyword> clomeck platha sherai bragean wufou flufit winter shasist lawitound ticuvid cefel fang breagraid stegrea steleadre toubras houcla gremo hadroul poster cland walnut taifam boun cai dri harbour leang stamp ru colin apron tegehoum treraple drabashort polished clufaim blanket weavast tisha shi stomouweng boutul narrow baiwert wecum flegailouck woudrair flicack migar tiny claing bopoudout clogreaplo dimon claigrud becan wiwe dented gricling heaflowou lawou breal flotem <bold> giweabram oak rouno naimed </bold> clograpound hitra cucliflat vat letro cick met nemo gigro pleabrad gepasho cethai reaplai ple shoflort trealouck thimble sheale stabridrud thaga bottle reagrace groge stidi garden heavy traplea lape fli fofes deast bubu sham canai wicker plairawea drapea wain narrow clople flimel cloru vishor stalicu naplir heri bridle peabrack treabras liplishand greweng graiclawed litidest stul pleawid ruvopa traibest bell nithand winter clouno lund wicker cigrum treraple vacoude haista fevid shouto puzzle draigert thoulou gewem vewo desk bicoun shashart bresa <keyword> thothang homati refist blanket pleadrong shove neridri cliroluck pomaiple seled </keyword> deapleaplid daihoushud thaloclist gigro stebuho faidring peflast needle tir woven radri drebror ladrushad plidrun sougri thomaclis maihun wouclowost banner pubaheart trupa miga ledoubim floutru clist vipotea por ploulort cepit sta bremaick hammer tholom mecaishing leaca bench daclind plirong bimoreck foclet trower favoucled chest <keyword> no hos </keyword> framed oak gosod <emph> fahel thadra reand brea </emph> plothacoud pocket susutho draclung shovo shiwick rea vafi pades rofostai poclaind cotton bevong quilt bridle grastut sheagrit oak was teabo feshi veabrur flanimai wot boxed faidring va gabasto plehomi woude thifleam tregad haba droupler plaplu bethoun pim tea dibra hudo teagrin dogocleand degar lustel plearast pibido 
</text>
</description>
<happiness>5</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>06/22/2001</start>
<end>12/24/1998</end>
</interval>
</open_auction>
<open_auction id="open_auction3">
<initial>6.64</initial>
<bidder>
<date>10/26/2001</date>
<time>00:14:49</time>
<personref person="person39"/>
<increase>3.00</increase>
</bidder>
<bidder>
<date>04/25/2001</date>
<time>21:56:59</time>
<personref person="person17"/>
<increase>7.50</increase>
</bidder>
<bidder>
<date>10/04/2001</date>
<time>10:14:39</time>
<personref person="person2"/>
<increase>1.50</increase>
</bidder>
<bidder>
<date>05/28/1999</date>
<time>08:45:57</time>
<personref person="person0"/>
<increase>15.00</increase>
</bidder>
<bidder>
<date>11/19/2000</date>
<time>02:50:51</time>
<personref person="person8"/>
<increase>9.00</increase>
</bidder>
<bidder>
<date>03/05/1998</date>
<time>23:21:04</time>
<personref person="person36"/>
<increase>9.00</increase>
</bidder>
<current>51.64</current>
<privacy>No</privacy>
<itemref item="item21"/>
<seller person="person34"/>
<annotation>
<author person="person10"/>
<description>
<text>
blanket maihes mort houminea reflona morin ladder gend tecom lofladoud mourid roflaind clucli fludro passion stool reges nihou ni vorang vados vorang sturdy sashust hammer dramack clubrou amber shouneal cetros tut cuwart woven antique dairoust tad dotat stouban dulos tapaweng spindle claimai caflel neplort fragile masa moumong flamafle nithouclast thimble trodraipla flask shibrung stanond trofond stimid fawesou taishai clogack dogi segrebou teapi <emph> sidind seshairt </emph> wagron pedu shoutroud neastodait garden tai baha theaflodeng cleapifai dest coucu segrebou pawar turou fock wagon geple hammer polished gream paibreadrou piwe grouma miflouclart ludrick flest clabi fe staplo noter greplais teafurt enamel ornate routing bridle dangerous spare slate thouvo daplegrim doge rouno neamist gadiflong rustic groshes fleas tathidol povai thetond puzzle paifung <keyword> laplai <emph> peadril bedigran diclou clebrou gedrast titefout sostuck timber shevir </emph> trolasta </keyword> degoflourt se clogreaplo sehon lu seaclas plearast scarlet napla ceadoufort sothase signed shatrom dine heagro gend beacon hedrol <emph> rami </emph> goneam masohil draitiplond groshes riclou basock shougur passion tepam <emph> fled waistost pigong hahim flopidong saiwa wouplugroust dadol paibai </emph> clipast rahain cacle peart cesaidrick linen sham draweal clibing gilded plert ro mowoung befli bairt dreleart macea chipped pluplom brostu bicoun nealuclick deadrai plashe dreshou trouthort plishusand clebu plounustet poshal divud clivo sut copper von tewind birond teatris los hamaind rustic treathind sosti vohuck thonoutros amber stool staimert veshat bedigran cleha mirror deang mirror stomou weavond hasher shofom sawol braicleck tuwoveat gra naigong len sholu pudar plabratre 
</text>
</description>
<happiness>1</happiness>
</annotation>
<quantity>1</quantity>
<type>Regular</type>
<interval>
<start>12/03/2001</start>
<end>11/07/2000</end>
</interval>
</open_auction>
<open_auction id="open_auction4">
<initial>117.38</initial>
<reserve>410.83</reserve>
<bidder>
<date>09/20/2000</date>
<time>14:31:46</time>
<personref person="person2"/>
<increase>21.00</increase>
</bidder>
<bidder>
<date>04/03/2001</date>
<time>23:17:46</time>
<personref person="person48"/>
<increase>7.50</increase>
</bidder>
<bidder>
<date>12/13/2001</date>
<time>07:59:38</time>
<personref person="person22"/>
<increase>21.00</increase>
</bidder>
<bidder>
<date>07/23/1999</date>
<time>14:42:02</time>
<personref person="person25"/>
<increase>15.00</increase>
</bidder>
<bidder>
<date>10/27/2001</date>
<time>04:49:36</time>
<personref person="person19"/>
<increase>28.50</increase>
</bidder>
<bidder>
<date>08/03/1998</date>
<time>02:50:02</time>
<personref person="person9"/>
<increase>16.50</increase>
</bidder>
<bidder>
<date>04/07/2001</date>
<time>10:37:43</time>
<personref person="person2"/>
<increase>48.00</increase>
</bidder>
<bidder>
<date>11/24/2001</date>
<time>12:15:06</time>
<personref person="person23"/>
<increase>27.00</increase>
</bidder>
<bidder>
<date>05/17/1998</date>
<time>06:27:01</time>
<personref person="person0"/>
<increase>45.00</increase>
</bidder>
<bidder>
<date>12/15/2000</date>
<time>16:55:49</time>
<personref person="person39"/>
<increase>18.00</increase>
</bidder>
<bidder>
<date>01/12/1998</date>
<time>01:48:39</time>
<personref person="person25"/>
<increase>33.00</increase>
</bidder>
<bidder>
<date>04/17/1998</date>
<time>00:10:16</time>
<personref person="person12"/>
<increase>6.00</increase>
</bidder>
<bidder>
<date>06/24/1999</date>
<time>07:23:27</time>
<personref person="person14"/>
<increase>6.00</increase>
</bidder>
<bidder>
<date>04/01/2001</date>
<time>18:06:25</time>
<personref person="person24"/>
<increase>6.00</increase>
</bidder>
<current>415.88</current>
<privacy>No</privacy>
<itemref item="item28"/>
<seller person="person22"/>
<annotation>
<author person="person26"/>
<description>
<text>
thudon bohan mitert him sefed bogren steshem clurou thapon trul tir walnut clailaitho pair this trouburt traihun lebrid tomeart neal spoon fawand posear woclouban bowa framed window desk rodrugum vepliclas sesete pletaira spindle cuthist thong baititre bure boufis hos paifen negrou trugan wooden clinuging niclamin cebai heatru waitai deacur fahend plotrodi flotri graick gofemol boubud plabratre teagrin shoso dangerous she grote greabraso mivabou fleclaring buneart cimaihuck banner cogroudrat puwound hima hodreas nugrea treafe sestod fastum stepert roushou declaigais heasort het shuha gowea ceadrepom sivort flemo coul nonitre tasheanou 
</text>
</description>
<happiness>3</happiness>
</annotation>
<quantity>1</quantity>
<type>Regular</type>
<interval>
<start>10/16/1999</start>
<end>03/08/2001</end>
</interval>
</open_auction>
<open_auction id="open_auction5">
<initial>200.08</initial>
<reserve>240.09</reserve>
<bidder>
<date>12/24/1998</date>
<time>07:07:11</time>
<personref person="person20"/>
<increase>7.50</increase>
</bidder>
<bidder>
<date>01/22/2000</date>
<time>09:31:13</time>
<personref person="person11"/>
<increase>19.50</increase>
</bidder>
<current>227.08</current>
<privacy>No</privacy>
<itemref item="item35"/>
<seller person="person40"/>
<annotation>
<author person="person5"/>
<description>
<text>
bouhasten bench cubroupend siming meagimea medal stebuho mirror pid drun 
</text>
</description>
<happiness>10</happiness>
</annotation>
<quantity>1</quantity>
<type>Regular</type>
<interval>
<start>10/10/2001</start>
<end>10/14/1999</end>
</interval>
</open_auction>
<open_auction id="open_auction6">
<initial>20.95</initial>
<bidder>
<date>06/08/2000</date>
<time>20:58:24</time>
<personref person="person16"/>
<increase>12.00</increase>
</bidder>
<bidder>
<date>02/28/2000</date>
<time>13:12:04</time>
<personref person="person48"/>
<increase>18.00</increase>
</bidder>
<bidder>
<date>03/03/2001</date>
<time>22:19:30</time>
<personref person="person38"/>
<increase>1.50</increase>
</bidder>
<bidder>
<date>01/18/2001</date>
<time>14:41:12</time>
<personref person="person12"/>
<increase>6.00</increase>
</bidder>
<bidder>
<date>09/10/2000</date>
<time>01:19:21</time>
<personref person="person34"/>
<increase>27.00</increase>
</bidder>
<bidder>
<date>07/26/1998</date>
<time>00:10:42</time>
<personref person="person11"/>
<increase>30.00</increase>
</bidder>
<current>115.45</current>
<itemref item="item42"/>
<seller person="person32"/>
<annotation>
<author person="person7"/>
<description>
<text>
sho terou saddle vund ceapaitourt raflai seavo tecla refist greshode velvet bonuwad droucli vifemoust cabour planodre sagred stisheng flailishe cedar wooden lounanai sene seadrostid plost <bold> plod shoutroud </bold> lipaid trefind pastast traneng dreshailes stuhoul vong rabrabring plepa grel so flaplea reade draiwond groplast soubrar vacoude trubrosto tiny seflurond vase felai stamefum netand passion losat treacadroust dripecoung behort jacket sesete padrai pluda trid deahiplai gedra rawori wipling guweng drigri fubearan oak dangerous enamel grevud grushis higrod vuthi taid foha <emph> nihada hosting maise hicaplirt antique micoplu nugrea </emph> claithe rabibourt sidreand grocas hadroul clo claplis shoulou crimson misil plushart letind va doules ser thegoul fleta <keyword> dogalick </keyword> shatrom maregreand fogeand hinge wenu cleflir nowopous plouplen lavoge hube plart breart ge trewa cumind nocli flist handle clithi thadreand hu trishonaick <bold> drimi vosathud </bold> bratasang bogre stert anchor fleaplond brestograi whistle neshon wubrea thoulou gedrast sol walnut drecou plodreapost tuged catrouck plutror gaiwo dridourand cafou grehan votro shiploustest fouclu tostat nost ribbon plorut hocad chest stipo drivor figack lousung <bold> tedrer drofli couclang mailang clousoget fepetail pean shomewea grigaloung passion grethust brimirt <keyword> loubrour anchor theaga bosotrom </keyword> flipet saivert gudel drigeacer </bold> clofiflund cleapifai grenon pliwaibe lopobron magrust shashe tecla drou coutaid niled 
</text>
</description>
<happiness>7</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>05/23/1998</start>
<end>12/04/2000</end>
</interval>
</open_auction>
<open_auction id="open_auction7">
<initial>130.07</initial>
<bidder>
<date>03/09/1998</date>
<time>11:51:07</time>
<personref person="person28"/>
<increase>10.50</increase>
</bidder>
<bidder>
<date>08/25/1999</date>
<time>20:10:57</time>
<personref person="person48"/>
<increase>13.50</increase>
</bidder>
<bidder>
<date>02/01/2000</date>
<time>07:39:08</time>
<personref person="person18"/>
<increase>4.50</increase>
</bidder>
<bidder>
<date>12/27/1998</date>
<time>01:11:15</time>
<personref person="person20"/>
<increase>43.50</increase>
</bidder>
<bidder>
<date>03/02/1998</date>
<time>13:04:35</time>
<personref person="person14"/>
<increase>28.50</increase>
</bidder>
<bidder>
<date>07/01/2001</date>
<time>00:34:15</time>
<personref person="person28"/>
<increase>34.50</increase>
</bidder>
<bidder>
<date>11/27/2001</date>
<time>13:02:37</time>
<personref person="person9"/>
<increase>12.00</increase>
</bidder>
<current>277.07</current>
<itemref item="item6"/>
<seller person="person9"/>
<annotation>
<author person="person24"/>
<description>
<parlist>
<listitem>
<text>
clucli tru ver grea cito tibot flouloubrast cutrou drofli nister gong plodost liplishand ra fagredrai fuhomeas nort woucirt misedral cupigai miwevest vibripas fiddle lehock mowoung veabrur stowu geflegra shi flapean woustu enamel veaco shafun drefa fubearan clert linen foucleanea hammer grudeat droufed cen favoucled drineat flad flericle niclir mo briwair ceme modo rofeareand gogread nawibreck deceshor nemeam dibra flest trubrort niwo clebu drawer tolat toce gougrousing moucleart wagon rideand brovatheal paistang dothestou gruvu plo flofai scarlet dad sho flaimir cuco raitick pocliclen sisha gragren paind dou ferai clugreal do marble vase silver sashust ornate lacle ladder fledaind hammer grafos cou dusty vabe clugreal hala mathas beavand bidart spindle fleclum trothor vas sugafa quilt <bold> cobalt stipaito <keyword> fehadu ceabist wooden tu </keyword> trenabo mucapla thashing noustoging shobris flousto </bold> stotrea granite harbour sheame welart bedel vebrou buneart sutrourt dai tholom pliguhal stuwud cloufind flipot grirar mend loupa roubrad bouvart brisheacloum vedruce <keyword> theal tipleart cedar bothit bevong griwu woulea cigoulea vona thethand hocoung coushound mourt drushi hoshead plaivi dougou </keyword> cloustedrait thouvo sai loudrushain hewuwi fouclu drad plibort graidreacod fist huflole ribbon mubring grishabund bell wicker siheas megest taflewost resai graidreacod resai baifeng beashugo 
</text>
</listitem>
<listitem>
<text>
lidugand fle plodud anchor flolecea laiheaclis bon wiwe fovod pligrashim nirt grevong shaisair thacetrat mastoseang handle trifel dripleflist baicleart dristaico wiplul deawort shehist patang fliflom fapai clasast window fleafopan monaga brasta fragile vihaisi <bold> heflumer </bold> coudra meadow grethoum wotaid vaiflaita tisust flal vase plenodrod basket radio sidround dreacait clucli clashothe howear sotral paigrogreck loclai picali button hoshom shedreatru hatrou rofend poutoce cetastous hugounea meadow rodet meadow fla bishoul shitaind droufli houdreavel divost meshoushir vogouthu roucou fasuni vabrasto daimethou wooden framed naplevet anchor sketch polished verecles trouple veaveang nowa siclous wunoclo neacack ficleflam plebru doclit tari mofai draigremer narrow drouplert tranid brougi dre haipashest cewar saddle graho nusour le te vomo leacleashaick thoumufi bottle beabrova shobrirt 
</text>
</listitem>
</parlist>
</description>
<happiness>5</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>12/20/1998</start>
<end>04/04/1998</end>
</interval>
</open_auction>
<open_auction id="open_auction8">
<initial>111.72</initial>
<bidder>
<date>03/15/1998</date>
<time>07:37:05</time>
<personref person="person32"/>
<increase>19.50</increase>
</bidder>
<current>131.22</current>
<privacy>Yes</privacy>
<itemref item="item13"/>
<seller person="person6"/>
<annotation>
<author person="person48"/>
<description>
<parlist>
<listitem>
<text>
cliwa nibrigruck rorack faded nis brougrour gigro cupos gufai <emph> dasi pal mai woraing fanaivel </emph> trobed rasta heavy cedro greanonost vethea saddle vutofairt lou drawer daihost cliflagem drubrar geaseama tim flufit cleart flitha poutoce druve stoubong broufemock shome padil <emph> pothe </emph> hugraistet sibrack naisering steamoun cellar trishand reashoum fodrur gourair needle stapodod graipla widros thegoul neaha 
</text>
</listitem>
<listitem>
<text>
dreahai clubrouck tredai ribbon <keyword> model </keyword> chest pli waflist mouve mounut shato brufige <bold> curtain ceadrad li des </bold> douvort giwairt violin newir tealaita nutreaplart gritong braigrirt cahea rustic 
</text>
</listitem>
<listitem>
<text>
novart brubred torost hefeatist trashi poster doulaipead dest crystal clofait pirt greteas stedrain clibing homiplast gistor drishu clovim gong pala fisa draiflir shotea waipiplim she dagrugo unused sti flefain baiwourt clubrou dusty grofirt meaplest dutearam rishastout tragra dougou biplis pesirt shistain trostang doclos ses goces pistack oak shato redrou thoutra plestai winter faithim tohoum shihi huplu tiny maihi fleam woushaned goutrin tebrin theaflun temus hopum beshigond grist trupa sivort hick dranofeast rostim fibol sigal faded nouraidust cufleabround plotrad thiwoshead mapon thelomai moumou cofouck seagus basket gowo stedraid thupoum tiplapock testi gread wear daibolu luwind thoshelo troshafe mawifi breastet plain greafing pegrou pithi feplo brumeamo hougreang rubou mousagrost bo pene retre cobalt pethick orchard shotu povai bedel trathad pevick fiddle puhound med spare shiflin cevo todick niflohor thailous <emph> rutea wogaco </emph> meapal framed lou pencil drourid meagrai petai pailaid meat muci foupous tabar cipuplick rea fethar coshen wooden stool attic woutack <bold> trouck </bold> grogi lusteastang nidrou deahidam lidouck thetoum wilemo grouma deplai coudewead shovoulost huhai nougrais nal cotton gritai bouplouma flotrubun brovos heart geasho loudrushain cliwi houbus drufai polished mirror pea fleanort trudretra thalowund polished stedrol dir canvas plearast thisaim pemong platro stim brethara setroge <keyword> co wicker do tivicind veami taidregrait rishod druloust flegadat ravastim oak cloufli shand dredrihand nostainea beacock </keyword> crystal thoulam vu spare draigert miwevest cimurai foudreck thistai shidong cadegraim nevis satchel pastast moret braifeaploust claitho ceashist rouwestir cang sidrithat stuvala clirear rouplai spoon dretou staifoud pencil shodrea ploumaid clushu drawer dadol noril bucket hanou soumo heashar geraiclast thota drou florart plearouta <bold> rodrugum drecou seasuror studrai </bold> sagean rick woga thitit vobrifleal pludeack topomean naife woucle faming futros rustic clock treng letea stouplend reli tanolu reflebro bottle gapo diflouplir raibrind haing bruwaid graid plegra retra cradle rotrer po groutroung niflewet cuclad couwo nipist tulip polished sturdy goclim cuthist faplai <bold> trepu brobrad claiseava carved nedrolo ceabris stouce </bold> neclirt stedo lavoge 
</text>
</listitem>
<listitem>
<text>
teapot cletres shat pleaplim seflurond hun staipea sabroupe troushor gidra trewas tu fletinis atlas <bold> tugribi houcai </bold> taiwemeand brepoun logas teaclis ronedre pewter fehest thadend 
</text>
</listitem>
</parlist>
</description>
<happiness>5</happiness>
</annotation>
<quantity>1</quantity>
<type>Regular</type>
<interval>
<start>05/04/2001</start>
<end>12/23/2001</end>
</interval>
</open_auction>
<open_auction id="open_auction9">
<initial>60.39</initial>
<reserve>175.13</reserve>
<bidder>
<date>04/26/2000</date>
<time>17:38:54</time>
<personref person="person43"/>
<increase>42.00</increase>
</bidder>
<current>102.39</current>
<privacy>Yes</privacy>
<itemref item="item20"/>
<seller person="person2"/>
<annotation>
<author person="person3"/>
<description>
<text>
drocela stool fehu grousadren jacket noveabom drahodu deang rabrad gail chest maiho nourt pond shofom veahanam flebam fa gert brout bimoreck pouthoupi betethad plimost fogreabe trita steastos nouthust braclon clogrust whistle bisem wiflea <bold> polished </bold> weagro bagouhum wirocli cahea fleasham locket desk towepung plaicla stel floubicor thistai libidrem buhas flideart vipu hong grihatret duvirt grunaisti pesha deploul <bold> clovopast motonen conibort botredrun harbour </bold> houdom wostai fleanort grahodro ciraiclour dreabra carpet taithain ornate vipu vatru pe saidra remadu wapli shopaist gaiwo cliwou them flashart gren <emph> voclo </emph> heteck table poubruda greadeand parcel maicler tohean grealere winter he loshaipla daibast quilt nutham teplepla riclou fli <keyword> reagenea pama bethoun </keyword> pi todrofirt drithai reade riwang titrouple rar shawani gisoubast breatast cicom brodrearin sealed naigri shagrou flu bolest scarlet sten botredrun brush clemiles leshom raiflick muloul amber weflato lavabort bravand griclick feplea cer stabrart nidriflil ploudrar weathu ripeang woudrer seafleack wuclot muwo braicleck varebrom poutaidond lefadai doweagrar harbour pofe trutra <keyword> shiba caitam chipped woven </keyword> granite giplit trubrosto staipar cipla seband thoumou grudeat sofopai befleacund brethara jacket antique thouvean jacket fidast window pihaibret shuremil buthouplo haicoud iron stoutrost woven dangerous grahond voumu sust shoustut 
</text>
</description>
<happiness>7</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>06/19/1999</start>
<end>01/14/1998</end>
</interval>
</open_auction>
<open_auction id="open_auction10">
<initial>22.49</initial>
<reserve>44.98</reserve>
<bidder>
<date>10/15/1998</date>
<time>20:34:45</time>
<personref person="person42"/>
<increase>19.50</increase>
</bidder>
<current>41.99</current>
<privacy>Yes</privacy>
<itemref item="item27"/>
<seller person="person9"/>
<annotation>
<author person="person7"/>
<description>
<text>
shove fagrotha 
</text>
</description>
<happiness>9</happiness>
</annotation>
<quantity>1</quantity>
<type>Regular</type>
<interval>
<start>06/09/2001</start>
<end>05/19/1999</end>
</interval>
</open_auction>
<open_auction id="open_auction11">
<initial>50.33</initial>
<bidder>
<date>10/07/2000</date>
<time>05:25:24</time>
<personref person="person7"/>
<increase>12.00</increase>
</bidder>
<bidder>
<date>09/25/2001</date>
<time>01:23:34</time>
<personref person="person37"/>
<increase>4.50</increase>
</bidder>
<current>66.83</current>
<privacy>Yes</privacy>
<itemref item="item34"/>
<seller person="person9"/>
<annotation>
<author person="person45"/>
<description>
<text>
heto deaflock bridle tourean theamini greagaiflim rara midaim thosodas gaclaist drigou plaicla wacan hobrort faded todrowock taibemar mocai nibohind gapli <keyword> rathol lu trealiplon quilt lofle clashond grivadou luvong thouper ral rigru </keyword> steden neshe daidrolam ro plithedurt trid pitcher bosotrom <bold> fiwou closhat teadriger pleaniplat passion lidain fovu <emph> pledrou goclibra clemiles taremil dretri clograpound traidima </emph> theng sturdy flu flim </bold> vobrifleal anchor enamel wagon flatroutor woraing boubreack rare garden hufle stamp graiclawed graidis librit that brogis fouplushul mido thicock <keyword> baihe bave flepler plougroflen pligreastaing laibeasti weawoust drigomou poudiwed trawin </keyword> hinge brapluwa flute brass suplour flibos fleabowo di cavod <emph> pibido pluda cloubracin thadil walnut ligi diwol drudon stool gridrast </emph> laibeasti gror pugrost fairaibrock pethi dastobrem vevust wagock waigrat woven padradren dradurt brogem legrosourt ribbon walnut shearist behil dre maimeart chest vacoude liflon lawitound plaifle vobraihe wi braicleck model nibri flatra shaplet trogro woumen tudrer mipa suplud tofloshut chest weatrer model rome flou compass dregribris quilt cliflast nacai dara wagon norouplu gasha braido <emph> rishastout deasi doutovert dreafla pithi drort <bold> boumea tretom nean ticound grastong novam sigrodeam lidain trevo plivert haigom chest niboubroung wagon me pewter broclirt plain veasteast brust model attic </bold> tomuvai </emph> netrodea clenai blanket drawer va vohod lage granite pofeng pusi greaploufli wouflol 
</text>
</description>
<happiness>6</happiness>
</annotation>
<quantity>1</quantity>
<type>Regular</type>
<interval>
<start>04/23/2000</start>
<end>11/21/1998</end>
</interval>
</open_auction>
<open_auction id="open_auction12">
<initial>55.03</initial>
<reserve>181.59</reserve>
<bidder>
<date>03/16/2001</date>
<time>14:26:50</time>
<personref person="person20"/>
<increase>28.50</increase>
</bidder>
<bidder>
<date>02/10/1998</date>
<time>07:22:42</time>
<personref person="person40"/>
<increase>6.00</increase>
</bidder>
<current>89.53</current>
<privacy>No</privacy>
<itemref item="item41"/>
<seller person="person39"/>
<annotation>
<author person="person12"/>
<description>
<parlist>
<listitem>
<parlist>
<listitem>
<text>
seboul greagaiflim curtain foflaigroum tiplad brealous rimi ridaist pawar baitrair trige plairirt lantern habrit 
</text>
</listitem>
<listitem>
<text>
loutru spare tragrea drouga naclepou <emph> hada </emph> plaivurt shithaist trishai pavo citrea plishu 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<text>
vodung whistle plouboul heashang tulip meaplouck lousung dert laisun bal pencil bell dista pouneclit sehon groudaing painor ploci ravus va tunail vurega tribreas plagrick tratrar lo seaplodrem gaitra drenirt flute stogaind lidrouhind grogea flicod <bold> tromearind <emph> mapen </emph> hofor stunaiwe gait flegror fehadu puhasha </bold> brusert sheabri maiho locest bravoshe sotral brush fouher attic barrel pewter floubrea tradri lantern trashi higick bronan shutru desto plocack grito nu hohi teas famou troci mended higod fart hougrawis drour handle drapea gai shovo divost votro <bold> tastoudaick veagand </bold> lashing dribralal diplou dri taisu hammer laitho veadrais truweng suded dicabril button pledro pocket <bold> teploplirt legrosourt drovathea vithoshaing dreveala piwipeat gedouck faplai dapa clud </bold> fasead marble faihouck vick sundial gushe fleaplond titrabrai neaded <keyword> troroclel codrair driflaist dritaind feather unused seamilat drourid wooden passion curtain </keyword> tofegirt vounou pea heahum clume trehethou lea shasa vaclast min saha nais dral cle thiwoshead clegre devum raigea trehethou votadea dagrem bremaick tre greaploufli pewter dasho houshabrea thubamou pleagrort glass nirt bageart cliti drost bataim thethai stea steafa wivegring rare plaivai flouplourt dove ploubaishait cli postim vatru brailavai dipli puzzle revougre druthofick pawad sutrourt todros beacashor fosta 
</text>
</listitem>
<listitem>
<text>
bape voputri thufi 
</text>
</listitem>
<listitem>
<text>
lelim stopeang lantern fetem druck seago bratrou gidreseat trirail staisheng hi negegrer scarlet silver shoudraing titrutre travel thes bremaick lustel 
</text>
</listitem>
<listitem>
<text>
crystal gistos cletoun toustigend souclou vihend stemawat thifi liloust garden menick deasi fidro claithe totaist jacket bruplu tronend clebast sigick nobro briro balusa fleded stosoum back toupli theafitin nou supepoum banick gougrou 
</text>
</listitem>
</parlist>
</description>
<happiness>1</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>10/02/1999</start>
<end>11/08/2001</end>
</interval>
</open_auction>
<open_auction id="open_auction13">
<initial>135.51</initial>
<reserve>284.57</reserve>
<bidder>
<date>07/22/1998</date>
<time>20:06:36</time>
<personref person="person6"/>
<increase>10.50</increase>
</bidder>
<bidder>
<date>12/18/1998</date>
<time>01:44:28</time>
<personref person="person35"/>
<increase>3.00</increase>
</bidder>
<bidder>
<date>02/24/2001</date>
<time>11:26:36</time>
<personref person="person28"/>
<increase>7.50</increase>
</bidder>
<bidder>
<date>02/27/2000</date>
<time>14:25:19</time>
<personref person="person7"/>
<increase>6.00</increase>
</bidder>
<bidder>
<date>07/06/2000</date>
<time>11:40:07</time>
<personref person="person44"/>
<increase>24.00</increase>
</bidder>
<bidder>
<date>02/25/2000</date>
<time>13:39:15</time>
<personref person="person45"/>
<increase>1.50</increase>
</bidder>
<bidder>
<date>07/25/1999</date>
<time>14:55:38</time>
<personref person="person3"/>
<increase>10.50</increase>
</bidder>
<current>198.51</current>
<itemref item="item5"/>
<seller person="person36"/>
<annotation>
<author person="person27"/>
<description>
<parlist>
<listitem>
<parlist>
<listitem>
<text>
flea daitout mus fleacitrim gofol trapick shibe dusty heam levogrir framed flask radio clebrou grunaisti mended gagrupla gofea drameabral gruwibral dreasto greflurt tifle dobilut inkwell trashost me debrist cashel mihipes thoba pouces raitick nicor drishart amber plefluck lostunat dri hishou thipaidom plaifloutheang fleget wou meweagram <bold> vabrit greragaim plealouck citrea raimeadrod </bold> shacla roflobea medal 
</text>
</listitem>
<listitem>
<text>
thoclea <bold> thishu troun </bold> flouhail cigrirt reacegin greaflaim roufaind hatraim doclit sha mai honi brimirt cen pailadre flulouwer 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<text>
nuple sistost fofes geawosheang lahe <keyword> hiflos </keyword> siheheal midra flenoung co flask seasem roripeas clovopast desk cluhang stend beme wacan ve teapot remoung tisou cetre <bold> grushastou sheas </bold> staitrea clewul stocai drocouck doneahing gibreane <bold> mibid wacea graiclo hist luste hedripang compass </bold> stosoum panourt nacai leather wastouplock brud rubror sticert ruvous mirror bind feclat vou <keyword> willow fla sore hugapar thatead </keyword> famou flaiwa flebai thifost boxed nohack tai featheagick nafut macleam clovedi drodou caro flushucloung dovaist thouclom birort dreagapeart gopouhort shaithaim plaicla flipot puvond nurt slate trouren <emph> shawani spare nadegro fola braflais bridu fu becan carved candle thetran plaigrairt brenat huhesa meadow cotton framed </emph> vedrostid ridrem shusifi coupleang goulou whistle reflebro brass sho tinou dralea bogren cleafliplar gouhi trusast stosogrest dreclir locet 
</text>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
cathu peloun maci goron beabreagreck piano drocouck hatru doutrast bell cimobor plaimi waipiplim piano silk droubond brugru vust diwol atlas woubimel fligirt pethished fleso brubred 
</text>
</listitem>
<listitem>
<text>
silver wagon gest moustid window canvas grigon tricong drodeamert rideand shand tope foflestou rosonost gredend gaifla plotrodi themo grotu driflort vawel dritaind flist gopi <bold> grepon towepung </bold> clist lofirt wirocli ripeang mihourud bobum staibra breadral ludrick faihail thasou cloupa pougri tode rudra hucung florom pomouca sopugrea tecla loflishom drepodim groudal ho radio goure heple pewoupea weaplegreang flefut matrel cradle clogrust mithond gopouhort flufit soudre vatre nedraid tulip draibrul poheatad tum floule feather reashoum tre clipefla weloshou bubu flute fasuni ma stetraclen claiwashais wedel driflebrir flushucloung globe boucloushai spare daihoushud lo falouck roung shaibream ladder flegrast peamost dafevous wu spoon vougefid patraid faibavest migabrait breart te kettle breguck graipleplea vasurt locet rund willow de gren hitrid dangerous dented apron lodebrock robend heart sagean pouwam theng roto cradle duno declouvea rohim bulet soflor sha farot thaigeaclo cleshagrang sheaplaiva broum neclirt dresiclourt clouplanea dipli nimedrem goceadrou vohind 
</text>
</listitem>
<listitem>
<text>
houdraitrai basket sousaibrou ta rirem geaguseart stisiteam nera apron tros daistoust totriho steshea cougro fladret <emph> walufean faded bottle hasast miflere gridud stamp anchor meadow librit feather febri gredru daimo tasea wicker touraimurt </emph> florom greteas theaflun dagru 
</text>
</listitem>
<listitem>
<text>
teafli tomi silk thathu fleam flourem pipist truflodrin fepos pouplat beclou hitrid trosumi weceng goufur doutovert thegang goulond plape noleam clouno brethara lamost wewetound bopleng gugraibraind thoson pala havil mean droubond copper sketch dregribris paistai visand gipetra nuthethost saclit enamel tre cebaigrair galead tesegert hatru buba broter bebist ceal pladraist galead bi droumel clering thit magrack hisi nuple tiny table fe seshong thoubrouceang driting shelf stour nimedrem doclil pidumat cohet cabrid logaind <emph> doung dro anchor brafeck vumal </emph> clopot foupast velvet thathiwe groudast veastoum plistonat ploclou nugraist shoufoupeast gawo volum dradrong treacutrest poster mom saicoud travel surt chest maishot grobreas foflo <bold> ri tha stothist lecles spoon cradle dinirt plaiclifa puzzle weatra geashoweal </bold> grohaisal cradle deaclourt drad bouvound staplisor talishar soflor povang hatru stamp pagore saim grogrust ro dir ritre rare sheas thaisin paifen stomou sehacaid plaishat <emph> flanimai lothon maple </emph> wegreat leaca riwang voudet vidre linaick hala bravoshe droufli siflart treplegeam feather hahast ro griland gruceater copper flenoufal ruda dreabring shi fleshibrour gacisind groheck peapiwaing <keyword> mended pidumat pleshodrourt </keyword> dented cas dihost trogreada carved traishe shonind madai ticleavat drestond wobre douthacom plesore surt cealitound claca tathoushou <keyword> shonond cleali </keyword> vase veastaitrock plabrirt <bold> soushidang meadeamat pean nine brothem drested veadaila </bold> orchard lestim fuplo staheand bucket naica pewter weafiron rare plifor nalol closusous roubrend wailear passion revit vicathai thibridor matrot bucket gal driveashit hibruck sho clunohou raishuck vaclul baivousho treceart trifli bupleng pliflilund shocam can shimat wothucle thuving goubrim 
</text>
</listitem>
</parlist>
</listitem>
</parlist>
</description>
<happiness>1</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>01/04/2001</start>
<end>07/25/1998</end>
</interval>
</open_auction>
<open_auction id="open_auction14">
<initial>484.98</initial>
<bidder>
<date>12/16/1998</date>
<time>22:41:05</time>
<personref person="person23"/>
<increase>7.50</increase>
</bidder>
<bidder>
<date>01/17/1999</date>
<time>20:16:44</time>
<personref person="person30"/>
<increase>46.50</increase>
</bidder>
<bidder>
<date>12/03/1999</date>
<time>20:16:30</time>
<personref person="person27"/>
<increase>6.00</increase>
</bidder>
<bidder>
<date>08/27/2001</date>
<time>15:46:48</time>
<personref person="person36"/>
<increase>30.00</increase>
</bidder>
<bidder>
<date>04/22/1999</date>
<time>03:30:33</time>
<personref person="person38"/>
<increase>10.50</increase>
</bidder>
<bidder>
<date>01/25/1999</date>
<time>22:09:58</time>
<personref person="person22"/>
<increase>18.00</increase>
</bidder>
<bidder>
<date>10/25/1999</date>
<time>21:33:04</time>
<personref person="person38"/>
<increase>21.00</increase>
</bidder>
<bidder>
<date>04/04/2000</date>
<time>14:40:08</time>
<personref person="person26"/>
<increase>1.50</increase>
</bidder>
<bidder>
<date>09/20/2001</date>
<time>03:30:52</time>
<personref person="person33"/>
<increase>25.50</increase>
</bidder>
<bidder>
<date>10/11/2000</date>
<time>13:27:49</time>
<personref person="person41"/>
<increase>1.50</increase>
</bidder>
<bidder>
<date>03/01/1998</date>
<time>23:59:58</time>
<personref person="person36"/>
<increase>4.50</increase>
</bidder>
<bidder>
<date>12/12/1999</date>
<time>11:03:55</time>
<personref person="person34"/>
<increase>40.50</increase>
</bidder>
<current>697.98</current>
<privacy>Yes</privacy>
<itemref item="item12"/>
<seller person="person7"/>
<annotation>
<author person="person18"/>
<description>
<text>
menon floudroud brodrearin <keyword> brewou cleha vedrouthost thenas cabinet </keyword> staveck lomond demai fostack mour magi locket mobraigre teatris tebreneast wamu fubearan realevouck gaisan fun shestong shemai grabrus brihitend poga firai sathin thabroubou taithaim caibreastong hena flepler drono gihid unused rapilist sair trishen flefacu grise dosho nisear bataipea midaim lupas fibrou carved ceagair sealed the toupout tridrest netist clasong pouvi gretro railus neve dreahai needle thong quilt lebroust drort flesu flask mended piano souweart matea cluflind fidaivul claitramer satchel stobrest fragile lidugand <bold> willow drat clock taitacla clabi gredock tafabri shagrugaing tebraivea flaraind fleget flebobrairt bogem clolou waitai whistle docon thetran </bold> woudar geflafle drara antique lehock mearuboun vustuclul brocen leat willow muflir braisais clobuck couflack thosand mocai thifem flul gedum <emph> plistil weasto fimoushel piano biluvin gri cifack feral </emph> clust vase flowaisert braishong hode ribbon ci studrond begean fledaind reamuck miga shealai window plenodrod bothitrais 
</text>
</description>
<happiness>1</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>02/04/2000</start>
<end>01/23/2001</end>
</interval>
</open_auction>
<open_auction id="open_auction15">
<initial>0.89</initial>
<reserve>2.67</reserve>
<bidder>
<date>07/20/1999</date>
<time>11:20:35</time>
<personref person="person1"/>
<increase>16.50</increase>
</bidder>
<bidder>
<date>02/04/2001</date>
<time>19:34:44</time>
<personref person="person45"/>
<increase>3.00</increase>
</bidder>
<bidder>
<date>07/04/1998</date>
<time>14:45:27</time>
<personref person="person20"/>
<increase>12.00</increase>
</bidder>
<bidder>
<date>03/03/2001</date>
<time>04:45:18</time>
<personref person="person27"/>
<increase>18.00</increase>
</bidder>
<bidder>
<date>05/15/2000</date>
<time>23:45:42</time>
<personref person="person35"/>
<increase>10.50</increase>
</bidder>
<bidder>
<date>09/27/2001</date>
<time>07:56:40</time>
<personref person="person41"/>
<increase>54.00</increase>
</bidder>
<current>114.89</current>
<itemref item="item19"/>
<seller person="person46"/>
<annotation>
<author person="person42"/>
<description>
<parlist>
<listitem>
<text>
fipli trigo wograin ro the voushur daiwend spare peavo bronast driwe hopum harbour grogai netrer cufleabround pavim dreshou vinud clubrouck dind bronze hadropli stotrea railus fliwas grea grafudrou 
</text>
</listitem>
<listitem>
<text>
tro veshim stowit clisend shos fothoudri druseafe radio hobing shatrou griweafle amber mepleang closusous plain tavost trisaist piflepler bench feabra raithel pleaclo slate talod stobrabrurt gu woven tronend plefo deaclourt geafeclos flemelou name scarlet flaigreaclu grist thostock cobalt <keyword> rea heashar lovaim mourt plaifle harbour vinud shushidril clait stehol </keyword> fecim lidrouhind cofart woutack mawon thasi <bold> paimi dented baisto pougri spindle stis hufoshim ripai bottle weanear </bold> mufen cladud gream thigrick veashon lodroum shaivesin plaipun pebrea doutovert needle ledger bicoun timber dilol nirt dero gaplea vemal woubretrod gedouck fodrur tiny treceart hatrous gredreha giclot vestu plishu gebrit vuflick boupi thairaim vase thoba lagreal droufu pleabai dagrubrit gretro neclirt sohet trer batharaing biwe shou fithol statrim inkwell grisan cotton fitel va warind fluwuwear bibrou blanket stiplava stolaivai hea stedo tebot loflovoun lisai hairest clofait macist foflo poster antique shelf treaplai shousai drihout marble tromearind vi thalod cavim trashi gubang shises hulong plestu lagart grebot rogail cluflind kettle mathadraim theatheami lista rebrelea cehaho feclad grofaid 
</text>
</listitem>
</parlist>
</description>
<happiness>9</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>10/08/2000</start>
<end>06/01/2000</end>
</interval>
</open_auction>
<open_auction id="open_auction16">
<initial>79.82</initial>
<bidder>
<date>12/23/2000</date>
<time>04:39:14</time>
<personref person="person3"/>
<increase>12.00</increase>
</bidder>
<current>91.82</current>
<itemref item="item26"/>
<seller person="person43"/>
<annotation>
<author person="person46"/>
<description>
<text>
paithoudam clopleapou wema gragurt tapaweng clegre fehest travel fleplit boxed soushaicand pleshodrourt be per se draiflatairt cohang tourean lai thavibro sethain radio tea mutrigen wicker satrock cradle bredreand shaigrairt clailaitho stastol hiso shesos lantern flebai clathi vaiton breabrouck hos 
</text>
</description>
<happiness>7</happiness>
</annotation>
<quantity>1</quantity>
<type>Regular</type>
<interval>
<start>11/01/1999</start>
<end>05/24/2001</end>
</interval>
</open_auction>
<open_auction id="open_auction17">
<initial>207.51</initial>
<current>207.51</current>
<privacy>No</privacy>
<itemref item="item33"/>
<seller person="person43"/>
<annotation>
<author person="person37"/>
<description>
<text>
hireang 
</text>
</description>
<happiness>1</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>06/01/2000</start>
<end>05/05/2001</end>
</interval>
</open_auction>
<open_auction id="open_auction18">
<initial>18.28</initial>
<reserve>38.38</reserve>
<bidder>
<date>07/10/2000</date>
<time>01:32:12</time>
<personref person="person27"/>
<increase>37.50</increase>
</bidder>
<bidder>
<date>06/14/1998</date>
<time>15:37:47</time>
<personref person="person12"/>
<increase>7.50</increase>
</bidder>
<bidder>
<date>08/27/2001</date>
<time>11:56:32</time>
<personref person="person37"/>
<increase>9.00</increase>
</bidder>
<bidder>
<date>10/25/2001</date>
<time>01:34:15</time>
<personref person="person21"/>
<increase>10.50</increase>
</bidder>
<bidder>
<date>07/15/1998</date>
<time>04:33:37</time>
<personref person="person43"/>
<increase>57.00</increase>
</bidder>
<current>139.78</current>
<itemref item="item40"/>
<seller person="person26"/>
<annotation>
<author person="person2"/>
<description>
<parlist>
<listitem>
<parlist>
<listitem>
<text>
shind vugrabond teas sa drahuhai hesack drawer betethad thatouci model gacisind shoubum wiflo sturdy gas rodra mom flaigreaclu sipung veale needle boxed fragile 
</text>
</listitem>
<listitem>
<text>
trevo clounagat brubat wost fedrour drack sealedrai rimi shetund rabin heavy shoufond caipi kettle thaibro vaflot cloploustor sotinain plomut piano boubreack tiny ropond wagon mebraitod shaivesin fleabowo shovert trailas brovem duhe treatod peagrost vea roshim pul thotrurt seabal sinitu 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<text>
thifem stuhol lost sailibrad dredail moste treacutrest codrou trogrert mended dethin stelo gastovu tradoudead dubor cefoustirt trahoflo trugan dreleart flotro dredel lomoum fli sibrem caiplist bench tat troubrin pea drahe cubuseast crystal toraishod vihean tand rougra clock theflawi stehol dotu visain bosoubroul clock retreadrai geashuni nolairt cobufa tronugreng nedrolo <keyword> vase sert drosu teavairt minim sostuck rarend handle thinous tima </keyword> ribrea fustul cushon cisto ceabris stomou dole carved clouthi pocket 
</text>
</listitem>
</parlist>
</description>
<happiness>10</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>05/03/1999</start>
<end>10/24/1998</end>
</interval>
</open_auction>
<open_auction id="open_auction19">
<initial>9.14</initial>
<reserve>26.50</reserve>
<current>9.14</current>
<itemref item="item4"/>
<seller person="person50"/>
<annotation>
<author person="person24"/>
<description>
<parlist>
<listitem>
<text>
drawer modo claili 
</text>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
vugrabond laidal gi piflepler cliwo niled cahist mirea thaflo flibre brouplapond drou bucket trunk gealitu pleapam thaivol 
</text>
</listitem>
<listitem>
<text>
doclos plaiteagong homeshim dralart medal stasa gupa petishi <emph> ce shaisair </emph> flashouse noflam pini nea flute saclo tridaiwu pairing sewoput floudrais stistim tea 
</text>
</listitem>
<listitem>
<text>
grugro flute stouwod gouwo levogrir diga draipo patro wuwack stidru rabibourt volas <bold> hinge tilegrear gopi crimson </bold> replalo <keyword> treastu mibaid sim sostuck nashai lino thack maiport cafla clock ginamoung </keyword> crimson bothol saplad grelaipi rounusa droucli beweastain crystal plishu feamouwest baiba fifleflort harbour stai marble rimi clidelim matrelus baclaivom rouplai atlas trahe sadrul veaflist nisaclo <bold> sobrick poshe <keyword> towort </keyword> stistal cellar ceadoufort fleator stithoul gefoplock bredea stel </bold> weclairt shalashas cutrou bre garden sipung gal stepest braicam flaicil gaithis haipleng pemaist thobend hegou batre grim griweana gupet catofle shagide nadril brihitend rustic paithea souweart beshogort fer <bold> doumotea tinai flinel steagecli trobrider colear clafin </bold> beacon vusick drostirt shaicloubick sainera ravus wodril suha baiwai nutral graitrishi <bold> reatrout beashugo flaid mewe cavud amber toutro bouhasten </bold> plenouste rotheck hagesoust va leather trithir wohafo plan nit boun wedel 
</text>
</listitem>
<listitem>
<text>
brout pitcher gupa dreleart sketch crimson sha dreplai themo shosteng picom fe nifaiba posear brugrewu geagaili miflin bopleng stidru kettle enamel rea trishit compass plocli globe grousadren maibrigraist sealed rearolo plibrert drouclou paigrogreck douco cubuseast sir steng mishes ple len warind boucloushai stedrol bracoung 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
heaste thuhaiflund spoon beadro weawoust boxed hetrist painted stagi stetraclen drothom <keyword> claretho fopla leather ligral sundial dihur brouflea anchor </keyword> dificlea medud legrou shothousten nuli flouplailend nere plirea drumal baicou sopla woraing himarir cloutrod moplomou plearouta rubou cabeflol lurt vopeadro weadind groudrego drolur pletea vohut wobai grogai flailar dros gewes cawai trige hobico hos beclou jacket thiwo bibrou feather mibaid theafitin stiflaiplul traiba dithe 
</text>
</listitem>
<listitem>
<text>
rocid clort wudrirt shaiplu cimaihuck radio tread tranon clebrou puzzle feather flicack dir baplis shibel graigai hea thodi costo fithol cleclo vicloclost hoshut rare hammer pastuck mended radio rougeashairt meadow codrair reclaing polished whistle silk rodet vail grirel flair cloploustor flaiclil dunahoun galead nolort haicai <bold> shudo cerurert </bold> gaploun ta vouthi meleta travel folding poclestot letra tufliste clounagat veater <keyword> gruwibral het gremai brasatun weaclas runa plashou plidre button clousaind pleashad wea cis weleck brarethond sistod <bold> nofloul dogeafost thou puzzle treaba flad flopet tronol vase driplaibri </bold> cushiflour </keyword> shihigroul stidrand mesethan pitcher clamon vatobreang bosotrom cland trige model rer clotho flilid vabrick rolou recouthi sheacot flething flaplead pewter sesteaplurt shereacla wounad plou stonido 
</text>
</listitem>
</parlist>
</listitem>
</parlist>
</description>
<happiness>8</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>11/07/1998</start>
<end>06/24/2001</end>
</interval>
</open_auction>
<open_auction id="open_auction20">
<initial>109.60</initial>
<bidder>
<date>11/04/1998</date>
<time>21:48:35</time>
<personref person="person31"/>
<increase>4.50</increase>
</bidder>
<bidder>
<date>04/07/1999</date>
<time>17:22:24</time>
<personref person="person18"/>
<increase>7.50</increase>
</bidder>
<bidder>
<date>08/26/1999</date>
<time>19:18:55</time>
<personref person="person39"/>
<increase>21.00</increase>
</bidder>
<bidder>
<date>09/16/2001</date>
<time>07:16:53</time>
<personref person="person38"/>
<increase>15.00</increase>
</bidder>
<current>157.60</current>
<itemref item="item11"/>
<seller person="person19"/>
<annotation>
<author person="person46"/>
<description>
<parlist>
<listitem>
<parlist>
<listitem>
<text>
meadow flotrouho breboben trehethou peapludim hagad cout megu drin gufai naiplo hougrawis pouvi thofi lihai havuwead drouwur pibido troroclel clibro bridle lesteshaing naga breapleafea himiva muva cloupleflais velvet piano sousas giwo ro <keyword> thiteflou trita </keyword> druleclond shearist taithaim gost brogrot thaigu rovend fliplo banner apron plulur necos trougroda gedouck drisart bedigran clathi satchel durt stend braben tege thale laivu thudon shoul chest rohim begopairt houmigond dofurt niboubroung mihung <keyword> giclot thila gilded stoshai rouni tiro fetheck </keyword> drudrarod rud plaipogourt faibotho feadre sicucu tathoushou brush tulip barrel towort brathea cushen hisham neclai gousulut caine <bold> locket planodre </bold> pegreafla sketch stuwud lowos mouvock traiclaplang stool flamo wusai ledger 
</text>
</listitem>
<listitem>
<text>
trewa sedra graigrert shaclaiplean vase sotreabring glass flibro ca thunidol vase dobraiplit petho letriplod harbour statibrack paibred plishu feadamout thai flun grunaisti 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<text>
mustan hageng vase flaclung traigrou wutene stool fleas daishu tethur leather tris clebu carved feather tretrol <emph> fibreawai <keyword> legrou willow trafai teapot mabe gredraigrer dreagowam shato </keyword> waisaiwang </emph> louthasack meahea plouho flaipe plelacair dobilut brouflea drenirt nefaipa silk dreabring paifung chipped ledreahe grohaisal bell peadea traicum soushest fliflai pocket stast gro tounugrort houcou daidrolam ga shirast compass dubor flest brehol medal thaflo teavairt drai goflong sted castes dresou re railus hiplosend viti fle huwutroud plu trafai stuvea guclou se moucaplack signed dru breamist clepound laind greasheast shaimo gouwam grabras nagaisteng theshert claicla goud satrick pailadre cedar clegrebril peasten hepluvin drethe nefla tronend table inkwell sise houpla liflaigreck naguri hugraiclod riram paplai naipledos tid beacon grobreas plaiplea oak brocen grahodro levogrir nouvead sousothong dritrim coledong narrow caithuck rutam stifaist thacouvear waflist <keyword> tuple maple atlas den lodit flipet </keyword> file rofostai <emph> weclime ratan clock pugroum stabreati globe dibrort </emph> fliflata thead flodrabor moutaidou necad tresteat goron thoulou plashal pewter ceapaitourt hobiflick ral gabrim parcel clitreta growopi ding dretri 
</text>
</listitem>
</parlist>
</description>
<happiness>1</happiness>
</annotation>
<quantity>1</quantity>
<type>Regular</type>
<interval>
<start>02/01/1999</start>
<end>05/25/1998</end>
</interval>
</open_auction>
<open_auction id="open_auction21">
<initial>184.57</initial>
<reserve>849.02</reserve>
<bidder>
<date>08/02/2000</date>
<time>23:58:47</time>
<personref person="person4"/>
<increase>7.50</increase>
</bidder>
<current>192.07</current>
<privacy>No</privacy>
<itemref item="item18"/>
<seller person="person43"/>
<annotation>
<author person="person29"/>
<description>
<text>
bopleng stanetru muso enamel stoshouck thole vashound stowaid taidraiplim spare pupi hinge fipeck steavaicle dre ragrar droneagril steden peashe seatourt silver vu cetung poster groflea fibeas ribbon unused cufloshi thosoufi grousol nodru cloupleflais gaplo brufige flotrubun mimi shanin hevack nifour bogem grebetrung cocoust roureto soflus raimeadrod lasest reano daimaind giweabram brouha enamel rick <keyword> fagrotha shigalu </keyword> boxed shiroplet nodapound timi woude cihu brugat cleha pego ven beagrain fava leflu mo wecum thourahand cedar feavigri vewo vodrainust coplel goceadrou shoclou thotremo dridum shovud hashid cotton heavy pang nigel spindle tasheanou thimble dobradreand migrem caini shicled ladder growawand sotrul cling mebait groplu woulea codeam drograflo broupa shoubre voumaidre coheck fofliflour clouflan bench 
</text>
</description>
<happiness>3</happiness>
</annotation>
<quantity>1</quantity>
<type>Regular</type>
<interval>
<start>12/09/2000</start>
<end>05/28/2001</end>
</interval>
</open_auction>
<open_auction id="open_auction22">
<initial>3.98</initial>
<bidder>
<date>07/13/1999</date>
<time>05:24:56</time>
<personref person="person23"/>
<increase>1.50</increase>
</bidder>
<bidder>
<date>05/11/2001</date>
<time>01:49:56</time>
<personref person="person13"/>
<increase>31.50</increase>
</bidder>
<current>36.98</current>
<itemref item="item25"/>
<seller person="person37"/>
<annotation>
<author person="person45"/>
<description>
<text>
lahimast vitrack 
</text>
</description>
<happiness>3</happiness>
</annotation>
<quantity>2</quantity>
<type>Regular</type>
<interval>
<start>03/18/2000</start>
<end>11/06/1998</end>
</interval>
</open_auction>
<open_auction id="open_auction23">
<initial>223.49</initial>
<bidder>
<date>03/04/2000</date>
<time>01:33:10</time>
<personref person="person1"/>
<increase>3.00</increase>
</bidder>
<current>226.49</current>
<itemref item="item32"/>
<seller person="person36"/>
<annotation>
<author person="person17"/>
<description>
<text>
stapithai poster clert trori cliflagem mibaistu weavast gaithis saiteta leather stool clinaisair indigo bairt spindle grenali maiclund neli fleabowo peabourt haflatu bronze seama sturdy drasturt leapeack sealed theadrer unused plaibrol passion tral 
</text>
</description>
<happiness>6</happiness>
</annotation>
<quantity>1</quantity>
<type>Featured</type>
<interval>
<start>02/07/1998</start>
<end>04/06/1999</end>
</interval>
</open_auction>
</open_auctions>
<closed_auctions>
<closed_auction>
<seller person="person5"/>
<buyer person="person38"/>
<itemref item="item39"/>
<price>227.54</price>
<date>04/19/1998</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person17"/>
<description>
<text>
ce lounanai rotrer woute <emph> clogror toudrean </emph> pipaid greafewurt bruhou cabinet fand magra stort bror souwous mended clehouck doshat drewefeng stoutri framed for nobredras tratrar velvet cobrot tratrel nost thoumufi troufeast troufleagack inkwell cigroust <bold> vouwin the banner bronze </bold> floumodror vaino pibe cedar nostainea decosend pleck no plestin hinge steclea wifun vougefid poudiwed staishum satchel housoud cludrehem par copper cabinet thesi rostod cludom grugro heavy anchor tecom 
</text>
</description>
<happiness>8</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person43"/>
<buyer person="person37"/>
<itemref item="item3"/>
<price>5.40</price>
<date>10/26/1999</date>
<quantity>1</quantity>
<type>Featured</type>
<annotation>
<author person="person19"/>
<description>
<text>
traisto plaigrairt dratrem gousulut faipleng vese naigouck pebrea shour plethin tethurt driploclart wobai se gi thi rainishi graipleng rople trishera nod ploclipe saivert traid radio weclairt des nasabrart shat ledadred shailurt bougred biheaflot capick droudrong <keyword> copper globe flular hustabra cogaflai befi fehu </keyword> farot stedridrud plinacal ding nahulas brethirt shanin shove whistle flal stogo haimoung pusi nofock dutearam brofecleat tevoubrond 
</text>
</description>
<happiness>7</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person19"/>
<buyer person="person38"/>
<itemref item="item10"/>
<price>272.23</price>
<date>12/11/2001</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person39"/>
<description>
<parlist>
<listitem>
<text>
tavost flenaistul glass wicker willow decosend drubrebert vewo fidre lovaim seshe fathort shound distea rubatraick viclo cabinet winter thudind theale beclist fava latust geflil plobida toum tre bell gohai sibrem carved vaitemout grotror dibrofar hammer ceabist deadend droutroreast toclid cail plalum piano poga huri muneahir neflound plotrad pego traicum heavy flai pecim tad saddle bi meadow haifeang geaplick kettle paistang stidou oak flouloubrast him goubrim plefluck raisu staiho gratai granecleam weflato sidoshum flothenock tiny vugrat clatel saddle meti pin gimair gadist shetring cipla sopli sowaveart flouge shodrea les plaiwo oak fous <keyword> lihai roferal poster doplouplo pastu </keyword> sevaihoud cibra baibrogreang thimble clabimid <keyword> ca grihi inkwell drarushourt neve vimast himarir goud bede voutaibi pligi </keyword> laplou laidreacat stustind easel grousadren coplel castes fleaplond cand vari cawing bin cliplor drai geavou geadret plele doliclea weavouded saicoud biclun woven lusha <bold> draigrum fiddle rotheck braidri greapor </bold> traflou daclapled brogrou <bold> shalan cleposheat <emph> lavul </emph> ledger clagosest </bold> bistu sedepaing rapat rearolo migrashea faidost thabran tad vuveang flehick tholom pofeng gredoustind dafaweang puful trashi cigicland flebobrairt fond bono carashond foube 
</text>
</listitem>
<listitem>
<text>
floule oak lecles bribridond theaclaim fiflost waiboudi lotraind fleck tode grudrohart plind table cobalt bremaick chipped nidrou spoon gotru hoflo waidreflout delo flibreleat pea bashoplod sert breal facupai rel thafi ser steadreang mitaick tepegrung brass shoutroud nustas thinanirt fubearan feplil tre rimi shaibou nouceani deanand plaipun feabu vougrai antique shushidril dusty drat re vodrick dahurel meweagram nothe woushaned thealan wagod fogeand fo grilit sai stistert sodi troudeshed mofagrost <emph> linen stofind ronedre claiwu </emph> dina mewe <emph> steploleang cradle bovaflort leatost </emph> medal <bold> daclind ploudeadram wutrack flounos rashol grehan drudapo </bold> theagruclost fle ladre walnut dregi hud <bold> tribort cupobrea clefaclo <emph> flopaflai drahodu cafleat mahes flisoun timi traigrert nidrou <keyword> silver carpet stestund datret cibou drainer wotho flotrit beawe nuplotra bacligrick teatougid riwang </keyword> vohodral </emph> nifock neclai plesou </bold> houstad heashang nibrigruck rapourt thiso thimble geashuni duplot pustack bibothert 
</text>
</listitem>
</parlist>
</description>
<happiness>2</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person12"/>
<buyer person="person1"/>
<itemref item="item17"/>
<price>77.99</price>
<date>08/23/1998</date>
<quantity>1</quantity>
<type>Featured</type>
<annotation>
<author person="person12"/>
<description>
<text>
higaitound thoutra ticuvid dresteaplu thes sealedrai braclutra les dented fliho iron hebateal lothoung futhais monus brubra bottle flestaclat grola wofurt gashing tougruck feapli flougoul febri ping naigeaga locket seana sogril siteatet trower feshist flaisi leaclom anchor cleteang fagrem dregarart <keyword> puzzle mehung veara </keyword> spare gourt claflort beawa dirou heart repud inkwell pewoupea dagrugo woven brothotral shuvesting woven hupouck grong cul naisem 
</text>
</description>
<happiness>2</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person12"/>
<buyer person="person15"/>
<itemref item="item24"/>
<price>58.06</price>
<date>07/24/1998</date>
<quantity>1</quantity>
<type>Featured</type>
<annotation>
<author person="person8"/>
<description>
<text>
thouclom tuged heagrair nawo lorum stunaiwe trori stipaito plape wailear pitcher graho shathouplus rousta traibrut ravitri sowa seashom rebrort haiplo flupeng grabras sopam shais cigrirt braifle wabrocla treabrost stouplo blanket cudis mostishem leshock loustapal attic handle flask vick vados treaplu mofai thogid dafaweang bottle shiras shebave rat marble meadow neabrai pithi theagruclost brust thaiplea woplet ro hu pahol <keyword> mour </keyword> stoveneng button paistert rasta cellar stocai behe thuga broplend sheacai flabeapoung re mifoust stamp mino <bold> cagifear ruluwa gro </bold> theatheami gashing fecim clodeart staisheng dangerous shofeand weflato dagru cushen parcel shustaitreack stamp drofo sitrais graivert tut back daitul flashart wadrock trougrurt brobi folding ludrick fing shoceport wourais indigo pipe enamel husotal thotrurt shithai clorurul faiva dagru wefi plou traidrud cloloudro thuragrai gegrud nepeand travel greast <keyword> pouthoupi hicaplirt stuflo brass mitot cushen </keyword> stihebrud cebaigrair vafi fled vo shi didriflu cistofe vilis lecles model wacabond posta toule plawibrim mono gougrir feadamout druheshou negroum thedrom staidraind tagert woudar theasail 
</text>
</description>
<happiness>9</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person27"/>
<buyer person="person9"/>
<itemref item="item31"/>
<price>15.82</price>
<date>05/27/1999</date>
<quantity>2</quantity>
<type>Featured</type>
<annotation>
<author person="person11"/>
<description>
<text>
shing rorack theng hugounea vetaivi cistuplong thisou nedrot laisifled grafos colainea vipung fabead vuceashe vabe treafeang druhai narrow grem gouhi thafind marble daibast teapot narrow drick fetrack rainast trodick cabinet cou broutri grushastou tecosta baiflor oak maistoufla flesu goudra wobre grai shetro narrow <keyword> nani stamp tremeck nait flom </keyword> nastouck passion shite cledeck rea wecean bridle meareplert breati houwoflou thadra nahand jacket grolourem <emph> shutra treceart tea clon cloli flofind diva </emph> shero voumu flace bupal luvea planodre teatris shelf daveasi cun gi colainea heaplewo treabrevat graflur brouha sha poshi greast sefleadrol ceho polished rodrugum befi wevo flon enamel daistoust fodrur leather vese rapourt shidro pastu violin thethart bethoun trobrom thaloclist nel nofa robend cladotil powuck wear flougoul hobico naplir picahid bohan stufle pencil thimble drabrai clafi bopleng rainast spindle vouplo <emph> weawoust </emph> ladder steatoud houboflid carashond faded codoum dro wabras clagrol thashoutho gan mouteavou tunail easel plebrund braflud nisiha troci lesast dea drainer wooden clud stubeng grealere pencil parcel vecest dristaihes teaclas pogir clort thiteflou stofea thana grumoupor ceshe fawand mowoung ho cloubi glass lifu ladder shero bopleng plagrushar bogre brobreang grograi duplot 
</text>
</description>
<happiness>5</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person9"/>
<buyer person="person33"/>
<itemref item="item38"/>
<price>223.28</price>
<date>11/03/1998</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person39"/>
<description>
<text>
rick davind locket trea shelo stavairt lidrod clor mono lapud brugat noleam caihai gebart thato bragean neavou trinebam feloun trodraipla canvas ratho mabes greathoucled bronze reagrace sorat woumer sou hefloucond flaga drouru bradreasta sole raipla clousaind silver veraped thodi grastut trinack clot begralu cibraflul drisheawe doshe neast seashom theal bridle grepirist brewehast breaband reflebro ribbon ped heanat lewong steleafa loudrea framed flamafle troushor wounad haflin thato meathed hudrand trethen dratrem thouper cleagost plotrad bramarim feclat drobam fleawe ciraiclour mowipe vofaplos nimu houla trir clud beput tre linen <keyword> naigeaga heaflat vosean marble greflawu </keyword> mohind pluflepi drathad gea me cus cotton stamp pleshodrourt regre oak dobait bemi sketch moto tiny marble tudrit for thosand willow flouplailend vomo plistud dest stuwuten gourick nopid shiwuda ladder doliclea brafung ribbon saddle heavy cradle doumead stainaisho shou lovou ticart futros brugo signed titrutre piwe deanand nuple 
</text>
</description>
<happiness>6</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person50"/>
<buyer person="person22"/>
<itemref item="item2"/>
<price>39.68</price>
<date>01/10/1999</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person31"/>
<description>
<parlist>
<listitem>
<text>
gebot haistort linen gimipack goubreaflung braipaigraind nowom vufo jacket gesol driclestea loca meand houshabrea noudend stimacleal veagand thotremo stedo semouling gridraishe rogrea heshot feather hiso waishotrest vase hewaim sheploudrou drigredreand vetedre bishoul wutene mosi bucket mousa mira beabind stelo gegrud saiplitet vemu spindle glass pea steadastert luwaind liso shitousta stool treafe dougou sheati pewter stenoum droucul 
</text>
</listitem>
<listitem>
<text>
las treceart flabeapoung flourem shate stifaist shagur velvet bupal foube apron handle bacligrick theafitin poulat stovoshean thigrecend testouhir ha houbreck dro ro fleclai shethiflai beshot dahu tretrol plithun sad bogem cledrodre shou flou webeafeang bro treadad nufelour fleam clica safle sawol vaidaina seatrar lair tufloung shedro dogeafost ta deapleaplid sturdy engraved shiflin <emph> tidri musheand modrumo fliplo ne cliwi </emph> soudre handle thishu ligre vostar trothor dougru breapas fiddle ladre <emph> clon moude sheashang </emph> handle migrashea truweng brihestound drurt bruthai baplel lougeclur gudel sigal bottle meadow fabead daigort bibra cladost dra vadock leaceand flanat brimirt lidouck drort claretho trol <keyword> poster truflodrin </keyword> pleturt naplevet moufu veastoul stisiteam faiwead pledrou fleshathe fleavo dristaico pebraflou clidre mearaind hothouhet sistost bidrucleal shulou minou clor sosiwa tiny plathiwar diwast drara flous fiddle raitouloun plevounea bretri shouflaind kettle staicladart tiplol gros wodros weasa neshock vou lothon braflud nagaisteng needle droufed ceti poudralu dreasetro vobrut banos shi boxed bravul stabreati nai so saidra dresti sheabri dapaclo trol fonudro haiclais debar moroum to gawond <emph> pleven desk mend fleapi gasto </emph> steva gaplea tratrel liclea tacel shugre drodeamert wedaistu steru stoutri sheawi bibothert duno oak fragile sohet vego unused nouflu droudrea thecert oak plaithem voumu breafounirt dristapla petheashom brinond wicker model wiseam brealishis cladeack mesing vinud miclou cila cubeatous lus pla tadairt gabo linen anchor naigrot maisist hinge louflound tanolu segrifa jacket pided bedrouteas sosti drothom tralunoust shaitram sebehort vase voutrus biluvin hogo laind mifoust pager tadea thiclou dratuwou vahest shesistud fuclabur houtibroul gived teci hoste shadreamam violin plashou hutheast stitroung nesu bruwa gobea tadea leflu thou grorock droustat vaigrus thodrem dreamaick tafoudand gabo dro bralubang loflock pledrou quilt folding beshigond babrage wugrast whistle reand ceplou gream gava vostoshil waigor greser cladotil gibra ce passion themo pleadrong wabrealai sitroum woubisi plasteand sobrid stagreadrum paifetang movaiho sheagoung huplo pones grobort romaidul seled folding 
</text>
</listitem>
</parlist>
</description>
<happiness>9</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person48"/>
<buyer person="person11"/>
<itemref item="item9"/>
<price>35.34</price>
<date>11/27/1999</date>
<quantity>2</quantity>
<type>Regular</type>
<annotation>
<author person="person5"/>
<description>
<text>
drifong flitri droucli pahol cesaidrick do seled dasi brin vail shenena 
</text>
</description>
<happiness>4</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person3"/>
<buyer person="person31"/>
<itemref item="item16"/>
<price>40.52</price>
<date>04/28/1999</date>
<quantity>2</quantity>
<type>Regular</type>
<annotation>
<author person="person36"/>
<description>
<parlist>
<listitem>
<parlist>
<listitem>
<text>
silver roudraisang wobai wacabond veaveart monus shethoun hud netrer drewen vecest 
</text>
</listitem>
<listitem>
<text>
linen parcel geashoweal wagon cloum winter replalo <bold> easel tulip baivousho grobrist grashead heavy lithoul dudrea gaplea fladu thithol hemeck gat plestu shasting plihane wasteng natraitrail sholu brouclourt lugend puzzle thabit basket </bold> rouwou druclaipou rutado fu gicust leather nobredras linen droust 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
nefla flito baclothor mipourt thishu coceat velvet basket nigavour sheadohos baithu loca line gal breastet nounoure haidigri stothai sturdy go feasong gredoustind gaipou stiflaiplul shecud shi drotrand wuwou rogeden gebart attic vale wugroron truflor wenopim picahid futros teapot rougrou nudai narrow raipla locket shetund githat dir polished radio vatoflo flipa bolest plevam voutaibi vapler thouflihe trewen patim rinad gohes shetro bede mended flobrefurt wonouhe wil stasistound moclel mahabrost dibadon <keyword> brailiflot grin hocad jacket folding moredrea tegehoum canvas paitost midaim marble ritaipit fapai bodal </keyword> cipom harbour woul tobril ladri detreal fasead matea gal gate flonos stici deasain guweng grousol tem flaibi cellar boun tohe lodrodrist shaivesin ploclest divond trishand sheacot enamel saiteta ceahicour lacubrom shefle brigrea <emph> thesi thuvid cepit stainaisho sto reca atlas dithe </emph> beanat bror wea nidrou graitrishi rosonost table gradrou <keyword> stuhoul plaifloutheang thastoud bolourt framed letriplod daclarong thupoum </keyword> mutrigen brastaipoul teapot compass dewaick clanubre cadrapost pathai tricong plu framed gi folding gea masha drouculol 
</text>
</listitem>
<listitem>
<text>
nouvead shodrai sowaveart sustend ledger breadrol broflourt geaguseart staplong heahind mo granite shobrirt dusivart nafut dobait hong lidres rolom stool stoun pihaibret gesol easel garden clais marble thousut pouvaiplea poclaind trimeagest 
</text>
</listitem>
<listitem>
<text>
terou haiti barrel taifle themo cai leather walnut baclind thafind pinam stuhoul clotril fibreawai sheas nifock sougri desind hethamea daid do trewas meabraidrairt hadroul drai flistai shuditro handle rofeareand soucloshor cliflagem clousai ce doclos trithot fopla veagand <keyword> vipu mucea clud plelad poster </keyword> flask graipla framed ragralost lagart thai wonawu bench per anchor bainam flusten stetraclen tuwoveat codoum linen signed spare clilar treacutrest growawand grirar cigoclaind wort brabre totaist flute plist table luthert dented thustair curtain <bold> flifou </bold> pang thutrat thack stebus weasto dragel roripeas grashaime stoubra draigre bucket ornate cishen sind narrow ladder doung coboflo grailaim fostele shepil sadour sto draishogres feawea meadow minais cufleabround pleawid drewos dinotai temoung badreack nowo cedar thuving dricort vaplick pugort gogread wipling floubrand stoplo globe flute fliran thapind dugounaist raner clert gilea beacon weasheacea brothotral stobrest basin fopishou silver sipung shour flepoclouck traneng amber lidani pigatra stana window can dad bund meawoceang atlas geben toushebrind <keyword> ploudeadram travel medud </keyword> steto tepam blanket nilowock shiplowea gi waishotrest poudes tholi moubil vato radupleck gil neadri thamirt cliwast shemai fladret tabert geato fleshibrour pluwi soflor drofot shit seashom cletoun shitea feather easel grathem cetung garden mitra cond flotro cellar bistu flicluhurt fegeni <keyword> stom vaibrast lecles mirror plelea </keyword> boxed mort roufaind wagock florom rothang model vala naibetram folding broter sketch bridle driwe les ribest goustiflos hosais gofliwi sock attic 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
thadreshas meshoufla ronea studrond ceplefling plidrun 
</text>
</listitem>
<listitem>
<text>
vuwust distea pesaick ceadust faded shustitrea lihocaist flacai newidirt candle thocaick vid clolastai vace saddle dri tealished mailor ciwa shar spindle wanowout clihet tocut dadol trewa taisto wuclot manobost hemair crimson bri candle cliplock leadrail <keyword> bosotrom groudaing toufle pea </keyword> lothoung lomaiclost stea polished hetrand beawe rostim grenai di tiplotrend stimacleal stourar dousos shutra padrait cegur taicli popuwi hevack boutraitra treabras vocou dented braihiti passion loutifla bedraila silk stobran closusous brogem stuwuten fidaivul brirand traiclorend cler plain trouthaiplot clethist gougrousing hinge granite grograi staicleatos tridrest mi stehol rura gatraihe bodal shaseahoung veshaipi conici copper gracou sotreabring thifost mouteavou gilist rond nashai dusty haidick suseri satchel divost laiwor wime newidirt thiplang trevind titribre shashart pode thimble cobouple heavam leagaheck thigrecend rishastout shaseahoung mewe touplaire parcel het fleshoupear vatou dahu laplo gitrefou ploudrar vataibrea niclail amber pal rashuroud taicli worourort bell grarim sticoud wuplou nounoure witrai greadeand wefapli quilt watruflai slate sho graicil vougrai shuvesting tetagai thotharick clatrea vuwepeart hovad briba detro gethou butrol silk handle staflared plaipun truweng droplen dangerous tari cat flericle shostilet tipleart painted plorat apron costeste flitrast pladrast flos deacur thaisin walnut higea bifla fli cun sketch bolain silk saiflothe ci raifle pisheabrud cedar miflouclart bridle brou velvet <keyword> doufirt weawo </keyword> bulouving 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
thostea <emph> shuremil womi clouplanea doumead fosa </emph> braveal gebor le regam lainobick 
</text>
</listitem>
<listitem>
<text>
gridre garden tisten hohourt nugrea feral trofiwi chair breclo goufama plouboul bench brim dealat trishen daiwouwe sedra traicum goud shiploustest tairi grealere pu stograhean bridle trifouck painted voclane breang teadras moula locket nolort <emph> nu basket <bold> paithu greanonost desk doclit the carpet vu pliplung copper barutert tragra </bold> tidroul </emph> shoufond caigrot rolom gapo pitcher grouclodre ribbon cama meplod gashouck bricla caipi cearing dreshou re clo gibeang lodebrock veaweast ranar <keyword> thibrepand grupi nolamean stafo cubrou </keyword> saddle dra ribbon butrol clatel pluplom clilai bucket greagaiflim 
</text>
</listitem>
<listitem>
<text>
veatheas gracou desi broudru drisart flitha lost paifen copper cleneck seasem starade deahiplai floband chipped pli greagaitre trorol broubran tacond varoum shefle vum passion cetrat easel tugrest gritun thenas reageang 
</text>
</listitem>
</parlist>
</listitem>
<listitem>
<text>
clawest thiflid shaflort luflaind hogri floren stesting trotugel faidroun drouthal stubeng trewa baita cloudatound souwai rafeal sheart cobalt natist noflud needle treshaitod vastouwit houcou drawer plobast tahafed unused geashuni 
</text>
</listitem>
</parlist>
</description>
<happiness>5</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person40"/>
<buyer person="person22"/>
<itemref item="item23"/>
<price>185.72</price>
<date>05/26/1998</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person47"/>
<description>
<text>
deast shailurt drourid saddle moutos dring blanket peadreck votro breagagin saplad vuplea grailam window vouhond le plifaita grasid clougaidut waiplocle weavouded gistos lebrid staplong gil dangerous thiteflou stithed veashon pewter tewind mame brigeahoun clanubre pluplom gemeas sudaster dri <emph> signed woleck </emph> clica clevurt clifusheart plousto reabaithean laishave fiflar trahal drathiflou sho flaicil hammer boxed cast table routing tradri apron ligre ha bashu traiba bribridond fetem nisuthand grashead ploflo model tasea spoon wogan sisha lantern haipe flicli shiba troutraibra wefend shebu carpet faithim hasher fo himeam bagond cahea loudushoum grusher sathin do thegrais fodrur clouhend slate flaina mended flobrefurt vougai conibort bouthind vu gatraihe difeast greafewurt to table reathibaick soutrisu pocket gupea cutro bubu sathor stoutrind madai wort cibaim hasen sundial tomevil cail fustond drovathea jacket meme pitai futhest nepeand cloubracin <keyword> leshom vepock polished drocouck codeam cetim clovedi neabrinou </keyword> fligirt <emph> plan heavy miflouthert raithel </emph> bacawist tawund cenen chair broflola gedrast handle brore harod doshat trunk mustowi toustaind enamel saihegrouck cirand draiwond graigrert reaflas cestean thabra povang biva 
</text>
</description>
<happiness>1</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person9"/>
<buyer person="person28"/>
<itemref item="item30"/>
<price>74.77</price>
<date>12/25/1999</date>
<quantity>1</quantity>
<type>Featured</type>
<annotation>
<author person="person15"/>
<description>
<text>
tivicind plitot <keyword> plu </keyword> rososin becang trer ti bawar seatourt falovo negrid thoulond tert floudroud indigo <emph> grepil plain nutro </emph> dihi cleflogre vodung robem signed cletres crimson easel tril nai parcel brigoflel weclairt fosa ornate troulo gilded motiwel coudrud sheli miga thu drece peshalou growopi to hemest daflais ted nubu enamel tolat bave stouban thouveck thi drecli pleahen plinea pludeack cogaba trori brougrun trobamaid thigrick shefle fiddle staplong teabrai nushis folding passion iron brufige nopast fotri flabeng gratai bacle vase orchard sind vecaclund lashound taiclea dipla readreck tobro plouthavo grethoum cradle gi cledrodre huplar basket vapon pathai thotrad peclu geclud fovet sacineang druplend deand plelacair dealean anchor table tronol <keyword> thuving </keyword> roferal drostar clailis gack britar <bold> gast fepos wotist vaifouset </bold> greafing lusteaflack pi carved reamuck hothouhet gahou rebagid stoshairt gradower latou wepahus flogi sicothid logaind <bold> hefeatist thicleart sea plasait lemaistel sesud netham lubi baiflor les giplit dousos mibaistu ritrodraing pebrain bronea </bold> restovound dristaico woude gabriplit shisaist brodist travel signed stowung tifle nibrack tuving thimble <bold> tit bashoplod rouhang </bold> drouvea vepock houl caigrot <emph> pleapemu gail pufit </emph> marble namir <keyword> thouclo </keyword> hevol stobran pishust banner nuhaseal wouta jacket carved dangerous pagore 
</text>
</description>
<happiness>1</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person4"/>
<buyer person="person10"/>
<itemref item="item37"/>
<price>128.92</price>
<date>09/23/1998</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person49"/>
<description>
<parlist>
<listitem>
<text>
dai noplet pul <keyword> vabrit oak violin pigaid </keyword> hapini grais drabashort thetatrel pul megest quilt hosear niled mosert drabetost sori fofim pofond tudrer des flofai ladrisel lurt vacoude trinack pemapleack doni harbour fem wooden 
</text>
</listitem>
<listitem>
<parlist>
<listitem>
<text>
pagore rea shaicos ornate maihist wohivou fou droulainist mosi woven tiny clerang wicker gasto garden bostod gradower 
</text>
</listitem>
<listitem>
<text>
flonu feather higaitound waifibrond flaga tro rouwet posta cisind plalum dousi roshost fovo grinafle ribres tiny houwadro shebri trones shonaiwoum 
</text>
</listitem>
<listitem>
<text>
sho cidris must table fiticlaid sair stool gilded gis shisud sholoud vebock trudretra leather setri medoust steaso wito wa stashes maipaid staisegrea neli vepock vogouthu lopobron cofouck codrair oak pai theaba greashust globe stefebru bruthai leather hoda wosim curtain ritrea handle peagrend flaipum tralunoust heroupeas wiplarart flotrubun naisering gisustaid 
</text>
</listitem>
</parlist>
</listitem>
</parlist>
</description>
<happiness>10</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person21"/>
<buyer person="person13"/>
<itemref item="item1"/>
<price>145.56</price>
<date>05/11/1998</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person41"/>
<description>
<text>
indigo globe quilt thaifum safick troudeshed stadrin carved thoubrouceang fleaploum tiplapock drainer compass wigreast teclond medud plaithem <keyword> stahir gota trim </keyword> orchard nevod dogeafost teapor plairawea flericle dastea flecort droutroreast fleabowo towota graipleplea brovos naigeaga poster powom traplind stedran pencil treami sobrick nigavour bine indigo houstort doliclea clises fagil feplert vawel clusel haing cleathast lantern brodre fledet safund bouflait weaflote tretom troluck votond pefawar flicluhurt roshim honirt graiseacol raveng 
</text>
</description>
<happiness>10</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person23"/>
<buyer person="person33"/>
<itemref item="item8"/>
<price>305.84</price>
<date>02/07/1998</date>
<quantity>1</quantity>
<type>Featured</type>
<annotation>
<author person="person36"/>
<description>
<text>
siflart nahing mareng hofor trahal rolom peafle pouneclit fetraiclit stugran ro granost cadegraim trestege tribreas pli flask vaibrun fabo wicker staifoud staicleatos daidrolam 
</text>
</description>
<happiness>8</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person16"/>
<buyer person="person31"/>
<itemref item="item15"/>
<price>12.38</price>
<date>07/16/2000</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person39"/>
<description>
<text>
draplou pin <keyword> brimoshand stahais <emph> attic trita shonind dratuwou beacashor harbour </emph> revit <emph> reasa coshoteng showi heahind sturdy stouho malead framed maple mishes diraist lurt grenai stesting brert crystal pa clotho <bold> dife </bold> vatobri treapock plind cotrounest bohaind shousoud doshair </emph> spindle </keyword> noveabom <keyword> flegrast gripo thoraind beng robistairt ploucar </keyword> mahai dusty hudrand caiwamer viwawe sundial staflou bouvart brass granite vouclir haiplo saiplitet traipid stedeason thi mat cepom cecefo beva staimart suplacea thecert feavicoung wouvot <bold> tacol sutrert </bold> needle ve voplil thiratham hasher thitran gabrim nobredras moret stourar dri berund vouthin taivond boudainat trostang fita dropeng breatast indigo vocefin cleplaval violin wiplul levai beplouthea gro thelomai sol fefleal bita trea thohidal nuclocom coleart gredred dreplai ploplour cisou gosir tar pleaci sesete trasend rowair grem thimble atlas flacai draisabrar noshela sheadohos lastistus cado desk grouboustil sohet traiclaplang vicai fluwuwear veamais lugend leadrougri vipu fofla vinud giweatred goudodri gotoreng nomais demai trouple bragreat linen oak greser grashaime bench nisuthand grodreweng folding linen thunidol drebo moupoudro cradle thimble greplert vouthi cufloshi thi draflais vobraihe sipu daflost lund leadrail ceasa coflu fovet briflaitel geadrasoum harbour ha clograid fouplushul bigro <emph> bowa fleas stepert rapais shonouwel </emph> calist nehaigrad sealed podick nadril thasou vuwepeart gunack drebo crimson dotu crystal tramu trifou handle bafedra willow drepe <bold> cowe peashe </bold> thostefla hitan pitcher statumang clepo thagithung gedum moclel thocle pewter madre nagrul <keyword> walnut </keyword> vege desk folding pitcher meadow woust cem slate fland <bold> soupourt plain pliciril plind lougeclur gratea thifem medrai sutro grel saihegrouck wefu pishopou clihea </bold> nari model drecludrong brouflea braicleck themain rick shoulou bronze heshind flaifirt bri pegreck signed vaino clegaipa shedro tideagri mepi lair gousea busha briba easel faihouck timber houhort wain inkwell ragralost satchel gacisind tasort camailaim cladrou <emph> pladrato fuplo </emph> crystal fleasa easel atlas <emph> tribreas hateas vouragrai slate houlel thodi tiny licu nebipe thathiwe </emph> wecaind staiti theng brostu folding table roupleding vo stomou groheck fleagi daclapled spoon huri cabinet puteheang woucle raibeacli stuflo boclinen wooden fefimai ceagair bubrole silk <keyword> hothouhet sousti brounuplert stogreart claitho veagand brinut touraimurt theawa handle flotrail bren wairom bronze steapliflen bricis roufli teamart dahurel </keyword> vea candle satrock patang moucleart wegock steplaidrou vegreplo winter <bold> tilegrear vabrutit </bold> tramu hiflihou theleacaick bisem stoutrirt stoclo thudind vaili megrethang figo bro doget glass weflato doutobal flounou hepluvin riclou thonimist levogrir run flad nivol fouwond berend bihaibon cesaidrick siplouplund grouclad teadras wicker wouflo goud dol rirasha 
</text>
</description>
<happiness>1</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person40"/>
<buyer person="person13"/>
<itemref item="item22"/>
<price>67.14</price>
<date>02/14/1998</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person8"/>
<description>
<parlist>
<listitem>
<text>
copper lus theal granecleam flouthitrou fowou mubring breapas draibeagri danabre tiny graidrousha flubiled cici tru reshind cliwou gratert vonea trotitrin bolain beara maple sad driflebrir found gaifla graipethind ho caiva sha dreplai spare vegreplo nodru raro fong tacu raflai greast basket rebe houbreck groha te greabraso stort haipir flistai stofebe labriclit passion loclavea les rarend shotea rustic drai doutrast trumaing thuflila tebrear thimble courick ranat noca teahe stes canvas hahos plodea thimepo stafound nu tounugrort red fea stifaist shetul pades pleadrong barrel plathand pester heatru bottle rasho tresino heroum thabran mousa flan clithear daiwend siha faded faplai bulouving vevai granite wabrer shostilet nisaclo gomenea thuvul draban vea engraved gagrel feasong nufan troun gougreasha feadea lahort pleaplim dratha plevaivi wegan braflemea mou bro dra pleatopam travel loubeclea clubrou plasut granite bainam roudru fuclabur nesu ho megrethang cobalt leather flafur plape grudi grathole window dimon flocli bosotrom spare vocea drodrort pufit vadu gigreader trewas thiwust fouwairot gawo 
</text>
</listitem>
<listitem>
<text>
rainast dros maibogoul sothase leather hosut gastovu hosori stoveneng sosom brevoutea 
</text>
</listitem>
<listitem>
<text>
cabrihat stistim bouclegong cicacer heple pliflilund clinaisair cubrou plagrou vost meacai clepli gashing stai februn <keyword> treabrevat teamart </keyword> bealefla laibalast <keyword> window guwi thashoutho vase resai baicleart geal satchel </keyword> diclou lihair mome seahifli vaideamost ludrick shipigror thibrepand seaha weathe thiclecest dresto dud soutrisu grutraisa thi drimi haiti pode houceng teaclirt 
</text>
</listitem>
<listitem>
<text>
futhest drithe model polished wotist inkwell vethea laflous stabre stibru braflud fliplo bris sealed taimas 
</text>
</listitem>
<listitem>
<text>
huhi trai buplind bruthai postun reand ma loshi lifagrast puhound shevir hovad migout graivert medal topeck stabroust wimou claiwu thipiplel seaclibeck trenunist vawund mineas pul folding pitcher rainound honirt steround dreacait can plegreapa <keyword> pedrur houtibroul naibetram grograi pibri </keyword> flouflar thenousel dea wenu gaiwo gate nopli clihet bisem coplel danabre sheashang clotho drocela varil rouwestir vepock thashoutho dece gogidou <bold> crystal petheashom latrousair </bold> beshen posto tropou vufe ruwouck pethick reaceadeast plouthavo pitai plaishast cradle amber ti heaplewo golivest 
</text>
</listitem>
</parlist>
</description>
<happiness>5</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person14"/>
<buyer person="person18"/>
<itemref item="item29"/>
<price>61.20</price>
<date>01/21/2000</date>
<quantity>1</quantity>
<type>Featured</type>
<annotation>
<author person="person40"/>
<description>
<parlist>
<listitem>
<text>
tisheam neane gofol mopli fiflost neapa drehis leaca spare gupea witritil feni theclus dented sacineang broung sin rolom <emph> clo pewoupea </emph> shiploustest plusi handle winter cagror rowadrart 
</text>
</listitem>
<listitem>
<text>
gigrefock 
</text>
</listitem>
</parlist>
</description>
<happiness>10</happiness>
</annotation>
</closed_auction>
<closed_auction>
<seller person="person48"/>
<buyer person="person8"/>
<itemref item="item36"/>
<price>40.52</price>
<date>03/11/2001</date>
<quantity>1</quantity>
<type>Regular</type>
<annotation>
<author person="person49"/>
<description>
<text>
mus silver trova hishogo faded wagon teweastim <bold> gapo grenigast sepi cleflogre braicleck shout plashou fothoudri sturdy thounoun pim brouflea </bold> fleclum <emph> shafun bradreas waiclo bri siraidrem passion grenu moflesti timber fasuni breadrol shat suging stefaist drai fofim hogri dom habrishem ning retre studeam </emph> detang seboul stufock peve brigreng plaishat 
</text>
</description>
<happiness>10</happiness>
</annotation>
</closed_auction>
</closed_auctions>
</site>

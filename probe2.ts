import fs from "node:fs";
import { solve } from "./src/spectrum/solve.ts";
import { Greybody } from "./src/observables/transmission/curve.ts";
const st=(A:string,field:any,window:any):any=>({version:1,background:{kind:"spacetime",regions:[{A}],field,params:{}},layers:[],window});
for (const f of [{kind:"scalar",l:1},{kind:"scalar",l:1,mass:1},{kind:"scalar",l:1,mass:2}]) console.log(solve(st("1-r^2",f,{re:[-.1,2],im:[-6.5,.1]})).modes.map(m=>[m.re,m.im,m.error].join(" ")));
const g=new Greybody(st("1-2/r",{kind:"scalar",l:1,mass:.2},undefined));
for (const d of [1e-1,1e-2,1e-3,1e-4,1e-5,1e-6,1e-7,1e-9,1e-12]) {const t=process.cpuUsage(); try{console.log(d,g.at(.2+d),process.cpuUsage(t).user/1e3)}catch(e:any){console.log(d,e.message.slice(0,50))}}
const t=process.cpuUsage();console.log(g.curve([0,1.2]).warnings,process.cpuUsage(t).user/1e3)
